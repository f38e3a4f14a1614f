package rastersim.datapath.setup;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/** Exact edge functions over snapped window coordinates, and the top-left rule. */
final class Edges {
    private final int fraction;
    private final long half;

    Edges(Precision precision) {
        fraction = precision.gridFraction;
        half = 1L << (fraction - 1);
    }

    /** The first row or column whose centres are not before a coordinate. */
    int firstSampleFrom(long coordinate) {
        return (int) Bits.shiftUp(coordinate - half, fraction);
    }

    /** Gives the shape the samples within bounds, the upper ones exclusive. Returns false if none may be drawn. */
    boolean enclose(Shape shape, long minX, long minY, long maxX, long maxY) {
        shape.box.set(firstSampleFrom(minX), firstSampleFrom(minY), firstSampleFrom(maxX), firstSampleFrom(maxY));
        return anchor(shape, shape.state.bounds);
    }

    /** Cuts the shape's box to what may be drawn and puts its origin there. Returns false if nothing is left. */
    static boolean anchor(Shape shape, Box bounds) {
        shape.box.intersect(bounds);
        shape.originX = shape.box.left;
        shape.originY = shape.box.top;
        return !shape.box.isEmpty();
    }

    /** The function {@code a (x - through.x) + b (y - through.y)} at the shape's samples. */
    void function(long a, long b, WindowVertex through, Shape shape, Plane out) {
        long x = ((long) shape.originX << fraction) + half - through.x;
        long y = ((long) shape.originY << fraction) + half - through.y;
        out.set(a << fraction, b << fraction, a * x + b * y);
    }

    /** An edge that keeps the samples at which a {@link #function} is positive, or 0 on a top or left edge. */
    void fromFunction(Plane function, Plane edge) {
        // Steps are whole multiples of 2^fraction, so dropping those bits, downwards, changes no sign.
        edge.set(
                function.perColumn >> fraction,
                function.perRow >> fraction,
                (function.atOrigin + topLeftBias(function)) >> fraction);
    }

    /** A left edge has the inside to its right; a top edge is level and has it below. */
    static int topLeftBias(Plane function) {
        return function.perColumn > 0 || (function.perColumn == 0 && function.perRow > 0) ? 0 : -1;
    }
}
