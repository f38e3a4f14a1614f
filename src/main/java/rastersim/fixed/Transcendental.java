package rastersim.fixed;

/** Logarithms, powers and sines from interpolated tables, good to about 21 bits. */
public final class Transcendental {
    /** The fraction bits of logarithms, exponents and sines. */
    public static final int BITS = LookupTable.BITS;

    private static final LookupTable LOG2 = new LookupTable(10, x -> StrictMath.log1p(x) / StrictMath.log(2));
    private static final LookupTable EXP2 = new LookupTable(10, x -> StrictMath.pow(2, x));
    private static final LookupTable SINE = new LookupTable(12, turns -> StrictMath.sin(2 * Math.PI * turns));
    private static final int TURN_BITS = 54;
    private static final long TURNS_PER_RADIAN = Math.round((1L << TURN_BITS) / (2 * Math.PI));

    private Transcendental() {}

    /** The Q.30 logarithm of a positive number with that many fraction bits. */
    public static long log2(long x, int fractionBits) {
        int zeros = Long.numberOfLeadingZeros(x);
        return ((63L - zeros - fractionBits) << BITS) + LOG2.at(x << zeros >>> (63 - BITS));
    }

    /** Two to a Q.30 power, with that many fraction bits, held within {@link Rounding#PRODUCT_LIMIT}. */
    public static long exp2(long power, int fractionBits, Rounding rounding) {
        long drop = BITS - fractionBits - (power >> BITS);
        if (drop < -BITS) return Rounding.PRODUCT_LIMIT;
        return rounding.scale(EXP2.at(power), (int) Math.min(drop, 62));
    }

    /** A power of the base's magnitude; 0 to the power 0 is 1. The result has the base's format. */
    public static long pow(long base, int baseBits, long exponent, int exponentBits, Rounding rounding) {
        if (base == 0) return exponent > 0 ? 0 : exponent == 0 ? 1L << baseBits : Rounding.PRODUCT_LIMIT;
        return exp2(rounding.multiply(log2(Math.abs(base), baseBits), exponent, exponentBits), baseBits, rounding);
    }

    /** The Q.30 sine of an angle in radians. */
    public static long sin(long angle, int fractionBits) {
        return SINE.at(turns(angle, fractionBits));
    }

    /** The Q.30 cosine of an angle in radians. */
    public static long cos(long angle, int fractionBits) {
        return SINE.at(turns(angle, fractionBits) + (1L << (BITS - 2)));
    }

    private static long turns(long angle, int fractionBits) {
        return Rounding.NEAREST.multiply(angle, TURNS_PER_RADIAN, TURN_BITS + fractionBits - BITS);
    }
}
