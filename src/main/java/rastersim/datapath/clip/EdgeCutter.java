package rastersim.datapath.clip;

import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;

/**
 * Makes the vertex at which a plane cuts an edge. It starts from the end that is nearer to the plane, so a far end
 * costs it no precision, and both triangles that share the edge get the same vertex.
 */
final class EdgeCutter {
    /** The fraction bits of the mantissa of the way along the edge. */
    private static final int ALONG_BITS = 30;

    /** Bits kept below those of a position until the result is rounded. */
    private static final int GUARD_BITS = 20;

    private final Precision precision;
    private final Rounding rounding;

    /** The way from the nearer end to the cut is this mantissa, shifted down by {@link #alongShift}. */
    private long along;

    private int alongShift;

    EdgeCutter(Precision precision) {
        this.precision = precision;
        rounding = precision.rounding;
    }

    /** The distances are in the units of each vertex's own mantissas. The outside one is negative. */
    void cut(Vertex inside, long insideDistance, Vertex outside, long outsideDistance, Vertex out) {
        if (insideDistance == 0) {
            out.set(inside);
            return;
        }
        long in = leadingBits(insideDistance);
        long beyond = leadingBits(-outsideDistance);
        int gap = Bits.length(outsideDistance) + outside.exponent - Bits.length(insideDistance) - inside.exponent;
        boolean fromInside = gap > 0 || (gap == 0 && in <= beyond);
        long nearer = fromInside ? in : beyond;
        alongShift = Math.abs(gap);
        along = (nearer << ALONG_BITS) / ((fromInside ? beyond : in) + (nearer >> Math.min(alongShift, 63)));
        if (fromInside) interpolate(inside, outside, out);
        else interpolate(outside, inside, out);
    }

    private static long leadingBits(long distance) {
        return (distance << Long.numberOfLeadingZeros(distance)) >>> (63 - ALONG_BITS);
    }

    private void interpolate(Vertex from, Vertex to, Vertex out) {
        int exponent = Math.max(from.exponent, to.exponent - alongShift);
        int fromShift = exponent - from.exponent;
        int toShift = exponent - to.exponent;
        out.place(
                mix(from.x, fromShift, to.x, toShift),
                mix(from.y, fromShift, to.y, toShift),
                mix(from.z, fromShift, to.z, toShift),
                mix(from.w, fromShift, to.w, toShift),
                exponent - precision.positionFraction - GUARD_BITS,
                precision);
        out.red = (int) mix(from.red, to.red);
        out.green = (int) mix(from.green, to.green);
        out.blue = (int) mix(from.blue, to.blue);
        out.alpha = (int) mix(from.alpha, to.alpha);
        out.secondaryRed = (int) mix(from.secondaryRed, to.secondaryRed);
        out.secondaryGreen = (int) mix(from.secondaryGreen, to.secondaryGreen);
        out.secondaryBlue = (int) mix(from.secondaryBlue, to.secondaryBlue);
        out.twoSided = from.twoSided;
        for (int i = 0; i < Vertex.CHANNELS && from.twoSided; i++) out.back[i] = (int) mix(from.back[i], to.back[i]);
        out.size = (int) mix(from.size, to.size);
        out.coordinateCount = from.coordinateCount;
        for (int i = 0; i < from.coordinateCount; i++) out.coordinates[i] = mix(from.coordinates[i], to.coordinates[i]);
    }

    private long mix(long from, int fromShift, long to, int toShift) {
        int dropped = ALONG_BITS + alongShift - GUARD_BITS;
        return rounding.scale(from << GUARD_BITS, fromShift)
                - rounding.multiply(from, along, dropped + fromShift)
                + rounding.multiply(to, along, dropped + toShift);
    }

    private long mix(long from, long to) {
        return from + rounding.multiply(to - from, along, ALONG_BITS + alongShift);
    }
}
