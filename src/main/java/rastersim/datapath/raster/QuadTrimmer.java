package rastersim.datapath.raster;

import java.util.List;
import rastersim.command.HostFormat;
import rastersim.command.geometry.LineState;
import rastersim.command.geometry.PointState;
import rastersim.command.geometry.PolygonState;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Rounding;

/** Finds how much of each sample a smooth line or point covers, and drops the samples that a stipple leaves out. */
final class QuadTrimmer {
    private static final int FULL = 0xFF;

    /** The fraction bits of distances. */
    private static final int BITS = Shape.DIRECTION_BITS;

    private static final long ONE = 1L << BITS;
    private static final long HALF = ONE / 2;

    private final Rounding rounding;
    private final int fraction;

    QuadTrimmer(Precision precision) {
        rounding = precision.rounding;
        fraction = precision.gridFraction;
    }

    /** Returns whether any sample is left. */
    boolean trim(Shape shape, Quad quad) {
        quad.coverage = 0;
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int x = quad.x + (sample & 1);
            int y = quad.y + (sample >> 1);
            int coverage = switch (shape.corners) {
                case 1 -> ofPoint(shape, x, y);
                case 2 -> ofLine(shape, x, y);
                default -> ofPolygon(shape.state, x, y);
            };
            if (coverage == 0) quad.mask &= ~(1 << sample);
            quad.coverage |= coverage << (Byte.SIZE * sample);
        }
        return quad.mask != 0;
    }

    private static int ofPolygon(DrawState state, int x, int y) {
        List<Integer> stipple = state.raster().polygons().stipple();
        if (stipple == null) return FULL;
        int row = stipple.get((state.rows - 1 - y) / state.scale % PolygonState.STIPPLE_SIDE);
        return row << (x / state.scale % PolygonState.STIPPLE_SIDE) < 0 ? FULL : 0;
    }

    private int ofPoint(Shape shape, int x, int y) {
        if (shape.state.raster().points().form() != PointState.Form.DISC) return FULL;
        long dx = centre(x) - shape.startX;
        long dy = centre(y) - shape.startY;
        long square = dx * dx + dy * dy;
        long distance = square == 0
                ? 0
                : rounding.multiply(
                        square, InverseSquareRoot.mantissa(square), InverseSquareRoot.shift(square) + fraction - BITS);
        return toByte(share((((long) shape.endX - shape.startX) << (BITS - fraction)) - distance));
    }

    private int ofLine(Shape shape, int x, int y) {
        LineState lines = shape.state.raster().lines();
        int scaleBits = Integer.numberOfTrailingZeros(shape.state.scale);
        if (!lines.smooth()) return isDash(shape, stepsFromStart(shape, x, y, scaleBits)) ? FULL : 0;
        long dx = centre(x) - shape.startX;
        long dy = centre(y) - shape.startY;
        long along = along(shape, dx, dy);
        if (!isDash(shape, along >> (BITS + scaleBits))) return 0;
        long length = along(shape, (long) shape.endX - shape.startX, (long) shape.endY - shape.startY);
        long halfWidth = (long) lines.width() << (BITS + scaleBits - HostFormat.SIZE_BITS - 1);
        long ofWidth = share(halfWidth - Math.abs(along(shape, dy, -dx)));
        long ofLength = Math.min(share(Math.min(along, length - along)), length);
        return toByte(rounding.shift(ofWidth * ofLength, BITS));
    }

    /** Whole pixels along the major axis. A vertex on a border is in the pixel above it and to its right. */
    private long stepsFromStart(Shape shape, int x, int y, int scaleBits) {
        long dx = (long) shape.endX - shape.startX;
        long dy = (long) shape.endY - shape.startY;
        return Math.abs(dy) > Math.abs(dx)
                ? Long.signum(dy) * ((y >> scaleBits) - ((shape.startY - 1L) >> (fraction + scaleBits)))
                : Long.signum(dx) * ((x >> scaleBits) - ((long) shape.startX >> (fraction + scaleBits)));
    }

    private static boolean isDash(Shape shape, long pixelsFromStart) {
        LineState lines = shape.state.raster().lines();
        long bit = (shape.stippleStart + Math.max(0, pixelsFromStart)) / lines.stippleFactor() % LineState.STIPPLE_BITS;
        return (lines.stipplePattern() >> bit & 1) != 0;
    }

    private long centre(int sample) {
        return (2L * sample + 1) << (fraction - 1);
    }

    private long along(Shape shape, long dx, long dy) {
        return rounding.shift(dx * shape.directionX + dy * shape.directionY, fraction);
    }

    /** How much of a sample is inside a straight border, if its centre is that far inside. */
    private static long share(long inside) {
        return Bits.clamp(inside + HALF, 0, ONE);
    }

    private int toByte(long share) {
        return (int) rounding.shift(share * FULL, BITS);
    }
}
