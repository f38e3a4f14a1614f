package rastersim.fixed;

/**
 * 1/sqrt(x) from a table and one Newton-Raphson step, good to 21 bits; a mantissa and a shift, as {@link Reciprocal}.
 */
public final class InverseSquareRoot {
    /** Mantissas are Q0.30, from a half to 1. */
    public static final int BITS = 30;

    private static final int TABLE_BITS = 11;
    private static final int[] SEEDS = new int[1 << TABLE_BITS];

    static {
        for (int i = SEEDS.length / 4; i < SEEDS.length; i++) {
            SEEDS[i] = (int) Math.round((1 << BITS) / Math.sqrt((i + 0.5) * 4 / SEEDS.length));
        }
    }

    private InverseSquareRoot() {}

    /** For a positive x, from its leading 32 bits after an even shift, read as a number from 1 to 4. */
    public static long mantissa(long x) {
        long normalised = x << (Long.numberOfLeadingZeros(x) & ~1) >>> 32;
        long seed = SEEDS[(int) (normalised >> (32 - TABLE_BITS))];
        long product = (normalised * ((seed * seed) >> BITS)) >> BITS;
        return (seed * ((3L << BITS) - product)) >> (BITS + 1);
    }

    public static int shift(long x) {
        return BITS + (63 - Long.numberOfLeadingZeros(x)) / 2;
    }
}
