package rastersim.fixed;

/**
 * 1/x from a table and Newton-Raphson steps. The result is a mantissa and a shift: {@code a / x} is
 * {@code a * mantissa(x) >> shift(x)}.
 */
public final class Reciprocal {
    /** Mantissas are Q0.31, from a half to 1. */
    public static final int BITS = 31;

    private final int[] seeds;
    private final int tableBits;
    private final int iterations;
    private final long bias;

    public Reciprocal(int tableBits, int iterations, Rounding rounding) {
        this.tableBits = tableBits;
        this.iterations = iterations;
        bias = rounding.bias(BITS);
        seeds = new int[1 << tableBits];
        for (int i = 0; i < seeds.length; i++) {
            long intervalMiddle = 2L * (seeds.length + i) + 1;
            seeds[i] = (int) ((1L << (BITS + tableBits + 1)) / intervalMiddle);
        }
    }

    /** For a positive x, the reciprocal of its leading 32 bits, read as a number from 1 to 2. */
    public long mantissa(long x) {
        long normalised = x << Long.numberOfLeadingZeros(x) >>> 32;
        long estimate = seeds[(int) (normalised >> (BITS - tableBits)) - seeds.length];
        // The usual number needs no loop, which is quicker on the host.
        if (iterations == 2) return refine(refine(estimate, normalised), normalised);
        for (int i = 0; i < iterations; i++) estimate = refine(estimate, normalised);
        return estimate;
    }

    private long refine(long estimate, long normalised) {
        long error = ((1L << (2 * BITS)) - normalised * estimate) >> BITS;
        return estimate + ((estimate * error + bias) >> BITS);
    }

    /**
     * A quotient with up to 60 fraction bits, as its operands have. Division by 0 gives {@link Rounding#PRODUCT_LIMIT}.
     */
    public long divide(long dividend, long divisor, int fractionBits, Rounding rounding) {
        if (divisor == 0) return Long.signum(dividend) * Rounding.PRODUCT_LIMIT;
        long size = Math.abs(divisor);
        int dropped = shift(size) - fractionBits;
        return rounding.multiply(
                dividend * Long.signum(divisor), mantissa(size) << Math.max(0, -dropped), Math.max(0, dropped));
    }

    public static int shift(long x) {
        return BITS + 63 - Long.numberOfLeadingZeros(x);
    }
}
