package rastersim.fixed;

/** An exact sum of products in 128 bits, as at the end of a multiplier array. */
public final class WideSum {
    private long high;
    private long low;

    public WideSum clear() {
        high = 0;
        low = 0;
        return this;
    }

    public WideSum add(long a, long b) {
        long sum = low + a * b;
        high += Math.multiplyHigh(a, b) + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
        low = sum;
        return this;
    }

    public int signum() {
        return high != 0 ? Long.signum(high) : low != 0 ? 1 : 0;
    }

    /** Bits needed beside the sign, in two's complement. */
    public int length() {
        long sign = high >> 63;
        return high == sign
                ? Long.SIZE - Long.numberOfLeadingZeros(low ^ sign)
                : 2 * Long.SIZE - Long.numberOfLeadingZeros(high ^ sign);
    }

    /** The sum less its low bits, held within {@link Rounding#PRODUCT_LIMIT}. */
    public long shift(int bits, Rounding rounding) {
        return rounding.narrow(high, low, bits);
    }
}
