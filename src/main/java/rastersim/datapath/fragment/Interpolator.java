package rastersim.datapath.fragment;

import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.WideSum;

/** Finds the perspective-correct weights of a quad's samples, and attributes from those. */
final class Interpolator {
    /** Samples outside a small triangle, which only help to find a mipmap level, have weights of up to 2^5. */
    private static final int WEIGHT_INTEGER_BITS = 5;

    private final Rounding rounding;
    private final WideSum products = new WideSum();
    private final Reciprocal reciprocal;
    private final int fraction;
    private final long bias;

    /** The sum is cut to this many bits below its leading one, and the other two planes with it. */
    private final int sumBits;

    private final long weightBias;
    private final long weightLimit;
    private final long white;
    private final long[] weight1 = new long[Quad.SAMPLES];
    private final long[] weight2 = new long[Quad.SAMPLES];

    // Without perspective the sum is the same everywhere, so the last reciprocal is kept.
    private long lastSum;
    private long lastInverse;

    Interpolator(Precision precision) {
        rounding = precision.rounding;
        reciprocal = precision.reciprocal;
        fraction = precision.weightFraction;
        bias = precision.rounding.bias(fraction);
        sumBits = fraction + 1;
        weightLimit = 1L << (sumBits + WEIGHT_INTEGER_BITS);
        white = 1L << precision.attributeFraction;
        weightBias = precision.rounding.bias(Reciprocal.BITS + 1);
    }

    /** Finds the weights of a set of the quad's samples. */
    void locate(AttributePlanes planes, Quad quad, int samples) {
        int column = quad.x - planes.originX;
        int row = quad.y - planes.originY;
        long firstOne = planes.weight1.at(column, row);
        long firstTwo = planes.weight2.at(column, row);
        long firstSum = planes.weightSum.at(column, row);
        if ((planes.weightSum.perColumn | planes.weightSum.perRow) == 0 && !planes.isLine) {
            locateWithoutPerspective(planes, firstOne, firstTwo, Math.max(firstSum, 1L << sumBits));
            return;
        }
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long one = firstOne + planes.weight1.stepTo(sample);
            long sum = firstSum + planes.weightSum.stepTo(sample);
            if (planes.isLine) {
                sum = Math.max(sum - one, 0) + Math.max(one, 0);
                one = Math.max(one, 0);
            }
            divide(sample, one, firstTwo + planes.weight2.stepTo(sample), Math.max(sum, 1L << sumBits));
        }
    }

    /** The sum is the same everywhere, and so is its reciprocal. */
    private void locateWithoutPerspective(AttributePlanes planes, long one, long two, long sum) {
        long inverse = inverse(sum);
        int dropped = dropped(sum);
        fill(weight1, planes.weight1, one, dropped, inverse);
        fill(weight2, planes.weight2, two, dropped, inverse);
    }

    private void fill(long[] weights, Plane plane, long first, int dropped, long inverse) {
        weights[0] = weight(first >> dropped, inverse);
        weights[1] = weight((first + plane.perColumn) >> dropped, inverse);
        weights[2] = weight((first + plane.perRow) >> dropped, inverse);
        weights[3] = weight((first + plane.perColumn + plane.perRow) >> dropped, inverse);
    }

    private void divide(int sample, long one, long two, long sum) {
        long inverse = inverse(sum);
        weight1[sample] = weight(one >> dropped(sum), inverse);
        weight2[sample] = weight(two >> dropped(sum), inverse);
    }

    private long inverse(long sum) {
        if (sum != lastSum) {
            lastSum = sum;
            lastInverse = reciprocal.mantissa(sum);
        }
        return lastInverse;
    }

    private int dropped(long sum) {
        return 63 - Long.numberOfLeadingZeros(sum) - sumBits;
    }

    private long weight(long share, long inverse) {
        long held = share >= -weightLimit && share <= weightLimit ? share : Long.signum(share) * weightLimit;
        return (held * inverse + weightBias) >> (Reciprocal.BITS + 1);
    }

    /** A coordinate at every sample; it means nothing at those that have not been located. */
    void mixWide(Vertex[] vertices, int slot, long[] into) {
        long at0 = slot == Varyings.ABSENT ? 0 : vertices[0].coordinates[slot];
        long rise1 = slot == Varyings.ABSENT ? 0 : vertices[1].coordinates[slot] - at0;
        long rise2 = slot == Varyings.ABSENT ? 0 : vertices[2].coordinates[slot] - at0;
        if (!isShort(rise1, rise2)) {
            for (int sample = 0; sample < Quad.SAMPLES; sample++) into[sample] = mixWide(sample, vertices, slot);
            return;
        }
        into[0] = at0 + mix(0, 0, rise1, rise2);
        into[1] = at0 + mix(1, 0, rise1, rise2);
        into[2] = at0 + mix(2, 0, rise1, rise2);
        into[3] = at0 + mix(3, 0, rise1, rise2);
    }

    /** Whether their products with the weights fit a word. */
    private static boolean isShort(long rise1, long rise2) {
        return (Math.abs(rise1) | Math.abs(rise2)) >> Integer.SIZE == 0;
    }

    /** A texture or fog coordinate at a located sample; 0 for one that is not carried. */
    long mixWide(int sample, Vertex[] vertices, int slot) {
        if (slot == Varyings.ABSENT) return 0;
        long at0 = vertices[0].coordinates[slot];
        long rise1 = vertices[1].coordinates[slot] - at0;
        long rise2 = vertices[2].coordinates[slot] - at0;
        if (isShort(rise1, rise2)) return at0 + mix(sample, 0, rise1, rise2);
        return at0
                + products.clear()
                        .add(rise1, weight1[sample])
                        .add(rise2, weight2[sample])
                        .shift(fraction, rounding);
    }

    /** Red, green, blue or alpha at a located sample. */
    int primary(int sample, Vertex[] v, int channel) {
        return switch (channel) {
            case 0 -> color(sample, v[0].red, v[1].red, v[2].red);
            case 1 -> color(sample, v[0].green, v[1].green, v[2].green);
            case 2 -> color(sample, v[0].blue, v[1].blue, v[2].blue);
            default -> color(sample, v[0].alpha, v[1].alpha, v[2].alpha);
        };
    }

    /** The secondary red, green or blue at a located sample; 0 if it is not carried. */
    int secondary(int sample, AttributePlanes planes, int channel) {
        if (!planes.state.varyings.secondary) return 0;
        Vertex[] v = planes.vertices;
        return switch (channel) {
            case 0 -> color(sample, v[0].secondaryRed, v[1].secondaryRed, v[2].secondaryRed);
            case 1 -> color(sample, v[0].secondaryGreen, v[1].secondaryGreen, v[2].secondaryGreen);
            default -> color(sample, v[0].secondaryBlue, v[1].secondaryBlue, v[2].secondaryBlue);
        };
    }

    /** A colour's channel at a located sample, from 0 to 1. */
    int color(int sample, int at0, int at1, int at2) {
        long mixed = mix(sample, at0, at1, at2);
        return (int) ((mixed | (white - mixed)) >= 0 ? mixed : Bits.clamp(mixed, 0, white));
    }

    /** An attribute at a located sample, from its value at each vertex and in the same format. */
    long mix(int sample, long at0, long at1, long at2) {
        return at0 + (((at1 - at0) * weight1[sample] + (at2 - at0) * weight2[sample] + bias) >> fraction);
    }
}
