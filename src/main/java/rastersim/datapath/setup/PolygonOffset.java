package rastersim.datapath.setup;

import rastersim.command.HostFormat;
import rastersim.command.geometry.PolygonState.DepthOffset;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;

/** Moves a shape in depth, by its polygon's slope and by a constant. */
final class PolygonOffset {
    /** No offset does more than one of the whole range of depth. */
    private static final long LIMIT = 1L << Precision.PLANE_DEPTH_FRACTION;

    private final Precision precision;

    /** The bits that a depth plane has below those of the buffer. */
    private final int finerBits;

    PolygonOffset(Precision precision) {
        this.precision = precision;
        finerBits = Precision.PLANE_DEPTH_FRACTION - precision.depthBits;
    }

    void apply(DepthOffset amount, Plane polygonDepth, Shape shape) {
        Rounding rounding = precision.rounding;
        long slope = Math.max(Math.abs(polygonDepth.perColumn), Math.abs(polygonDepth.perRow));
        // A unit is two steps of the buffer, since rounding can undo one.
        long sum = rounding.multiply(slope, amount.factor() * shape.state.scale, HostFormat.VALUE_BITS)
                + rounding.multiply(2L << finerBits, amount.units(), HostFormat.VALUE_BITS);
        long offset = Bits.clamp(sum, -LIMIT, LIMIT);
        shape.depth.atOrigin =
                Bits.clamp(shape.depth.atOrigin + offset, 1 - Rounding.PRODUCT_LIMIT, Rounding.PRODUCT_LIMIT - 1);
        shape.minDepth = Bits.clamp(shape.minDepth + (offset >> finerBits), 0, precision.maxDepth());
        shape.maxDepth = Bits.clamp(shape.maxDepth + Bits.shiftUp(offset, finerBits), 0, precision.maxDepth());
    }
}
