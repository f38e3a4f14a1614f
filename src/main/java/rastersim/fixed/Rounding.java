package rastersim.fixed;

/** What happens to the low bits that a result drops. */
public enum Rounding {
    /** Adds a half first, so ties go up. */
    NEAREST(-1),
    /** Drops them, which rounds towards minus infinity. */
    TRUNCATE(0);

    /** The largest magnitude that {@link #multiply} gives. Three such results add up without overflow. */
    public static final long PRODUCT_LIMIT = 1L << 61;

    private final long halfMask;

    Rounding(long halfMask) {
        this.halfMask = halfMask;
    }

    /** What is added before that many bits, 0 to 62, are dropped. */
    public long bias(int bits) {
        return (1L << bits) >>> 1 & halfMask;
    }

    /** Drops 0 to 62 low bits. */
    public long shift(long value, int bits) {
        return (value + bias(bits)) >> bits;
    }

    /** As {@link #shift}, but a negative count appends zeros. */
    public long scale(long value, int bits) {
        return bits >= 0 ? shift(value, Math.min(bits, 62)) : value << -bits;
    }

    /** As {@link #scale}, for any count: a result that grows is held within {@link #PRODUCT_LIMIT}. */
    public long scaleWithin(long value, int bits) {
        return bits < 0 && Bits.length(value) - bits > Bits.length(PRODUCT_LIMIT - 1)
                ? Long.signum(value) * PRODUCT_LIMIT
                : scale(value, bits);
    }

    /** The full 128-bit product less its low bits, held within {@link #PRODUCT_LIMIT}. */
    public long multiply(long a, long b, int bits) {
        return narrow(Math.multiplyHigh(a, b), a * b, bits);
    }

    long narrow(long high, long low, int bits) {
        if (bits > Long.SIZE) return scale(high, bits - Long.SIZE);
        long kept = bits == 0 ? low : bits == Long.SIZE ? high : high << -bits | low >>> bits;
        boolean fits = bits == Long.SIZE || high >> bits == kept >> 63;
        if (!fits || kept >= PRODUCT_LIMIT || kept < -PRODUCT_LIMIT) return high < 0 ? -PRODUCT_LIMIT : PRODUCT_LIMIT;
        return bits == 0 ? kept : kept + (low >>> (bits - 1) & 1 & halfMask);
    }
}
