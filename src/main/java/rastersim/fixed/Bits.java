package rastersim.fixed;

/** Small facts about integers. */
public final class Bits {
    private Bits() {}

    /** How many bits the magnitude needs: 0 for 0, 1 for 1, 3 for -4. */
    public static int length(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    /** How many bits tell that many things apart; at least 1. */
    public static int toCount(long things) {
        return Math.max(1, length(things - 1));
    }

    /** The minimum without a branch, of numbers whose difference does not overflow. */
    public static long least(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }

    /** The maximum, as {@link #least}. */
    public static long greatest(long a, long b) {
        return a - ((a - b) & ((a - b) >> 63));
    }

    public static long clamp(long value, long min, long max) {
        return Math.max(min, Math.min(max, value));
    }

    public static int clamp(int value, int min, int max) {
        return Math.max(min, Math.min(max, value));
    }

    /** As {@link Math#floorDiv(long, long)} for a positive divisor, without its branch on the sign. */
    public static long divideDown(long dividend, long divisor) {
        long sign = dividend >> 63;
        return ((dividend ^ sign) / divisor) ^ sign;
    }

    public static int divideUp(int dividend, int divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    public static long divideUp(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    /** Divides by a power of two, towards plus infinity. */
    public static long shiftUp(long value, int bits) {
        return -(-value >> bits);
    }

    /** The least integer whose square is not below the value, digit by digit. The value is below 2^62. */
    public static long squareRootUp(long value) {
        long root = 0;
        for (long digit = 1L << (length(value) / 2); digit > 0; digit >>= 1) {
            long trial = root + digit;
            if (trial * trial <= value) root = trial;
        }
        return root * root == value ? root : root + 1;
    }
}
