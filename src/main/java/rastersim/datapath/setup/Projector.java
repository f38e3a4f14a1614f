package rastersim.datapath.setup;

import rastersim.command.RasterState;
import rastersim.datapath.Box;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** Divides by w, maps to the viewport and snaps to the sub-pixel grid. */
final class Projector {
    /** Normalised device coordinates are Q.30. */
    private static final int DEVICE_BITS = 30;

    private static final long ONE = 1L << DEVICE_BITS;

    private final Precision precision;
    private final Rounding rounding;
    private final Saturations.Limit window;

    // The low bits that 1/w loses, and a place on the screen; and what rounds each.
    private final int dropped;
    private final long droppedBias;
    private final int snapped;
    private final long snappedBias;

    /** To sample at a corner, vertices move by half a sample the other way. All that follows then works on centres. */
    private final long toCentre;

    Projector(Precision precision, Saturations saturations) {
        this.precision = precision;
        rounding = precision.rounding;
        dropped = Reciprocal.BITS - precision.inverseWBits;
        droppedBias = rounding.bias(dropped);
        snapped = DEVICE_BITS + 1 - precision.subpixelBits;
        snappedBias = rounding.bias(snapped);
        toCentre = precision.samplesCorners ? 1L << (precision.gridFraction - 1) : 0;
        window = saturations.limit("window position", (1L << (precision.windowBits - 1 + precision.gridFraction)) - 1);
    }

    /** Returns false if a vertex has no place on the screen, which after clipping means that it is at the eye. */
    boolean project(Primitive primitive, WindowVertex[] out) {
        if (!place(primitive, out)) return false;
        addDepths(primitive, out);
        return true;
    }

    /** The same without the depths, which a triangle that is culled never needs. */
    boolean place(Primitive primitive, WindowVertex[] out) {
        for (int corner = 0; corner < primitive.corners; corner++) {
            if (primitive.vertices[corner].w <= 0) return false;
            place(primitive.state, primitive.vertices[corner], out[corner]);
        }
        return true;
    }

    void addDepths(Primitive primitive, WindowVertex[] placed) {
        for (int corner = 0; corner < primitive.corners; corner++) {
            addDepth(primitive.state, primitive.vertices[corner], placed[corner]);
        }
    }

    private void place(DrawState state, Vertex vertex, WindowVertex out) {
        out.inverseW = (precision.reciprocal.mantissa(vertex.w) + droppedBias) >> dropped;
        out.exponent = Reciprocal.shift(vertex.w) - Reciprocal.BITS + vertex.exponent;
        long inverseW = out.inverseW << dropped;
        int shift = Reciprocal.shift(vertex.w) - DEVICE_BITS;
        Box viewport = state.viewport;
        out.x = snap(ONE + divide(vertex.x, inverseW, shift), viewport.left, viewport.width(), toCentre);
        out.y = snap(ONE - divide(vertex.y, inverseW, shift), viewport.top, viewport.height(), -toCentre);
    }

    private void addDepth(DrawState state, Vertex vertex, WindowVertex out) {
        long z = rounding.shift(vertex.z * (out.inverseW << dropped), Reciprocal.shift(vertex.w) - DEVICE_BITS);
        long depth = Bits.clamp(state.zeroToOneDepth() ? z : rounding.shift(ONE + z, 1), 0, ONE);
        RasterState raster = state.raster();
        out.depth = raster.nearDepth() + rounding.shift(depth * (raster.farDepth() - raster.nearDepth()), DEVICE_BITS);
    }

    /** Within the view the product fits a word, which is quicker on the host. */
    private long divide(long coordinate, long inverseW, int shift) {
        return Math.abs(coordinate) <= ONE
                ? rounding.shift(coordinate * inverseW, shift)
                : rounding.multiply(coordinate, inverseW, shift);
    }

    /** From 0 at the viewport's start to 2 at its end. */
    private long snap(long across, int start, int extent, long moved) {
        // Only a w of a few units, rounded after clipping, can go this far; it saturates below in any case.
        long bounded = Bits.clamp(across, -(ONE << 16), ONE << 16);
        long subpixels = (bounded * extent + snappedBias) >> snapped;
        return fit((subpixels << (precision.gridFraction - precision.subpixelBits))
                + ((long) start << precision.gridFraction)
                + moved);
    }

    long fit(long coordinate) {
        return window.fit(coordinate);
    }
}
