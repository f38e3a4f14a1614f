package rastersim.command;

/**
 * One attribute of every vertex. Each component is a Q1.30 mantissa, 0 or at least a half in magnitude, times two to
 * an exponent of its own. Components beyond the size are those of (0, 0, 0, 1).
 *
 * @param words for each vertex its mantissas, and then a word with their exponents, a byte each from the lowest
 * @param size components that a vertex has, 1 to 4
 * @param stride a vertex's words; or 0, which gives all vertices one value and costs no memory traffic
 * @param wholeBits bits that the whole part of the largest magnitude needs
 */
public record Attribute(int[] words, int size, int stride, int wholeBits) {
    public static final int EXPONENT_BITS = 8;

    /** The exponent of 0. */
    public static final int LEAST_EXPONENT = Byte.MIN_VALUE;

    public static final Attribute UNSET = new Attribute(new int[] {0, LEAST_EXPONENT}, 1, 0, 0);

    private static final int HALF = 1 << (HostFormat.UNIT_BITS - 1);

    public int mantissa(int vertex, int component) {
        return component < size ? words[vertex * stride + component] : component == 3 ? HALF : 0;
    }

    public int exponent(int vertex, int component) {
        return component < size
                ? (byte) (words[vertex * stride + size] >> (EXPONENT_BITS * component))
                : component == 3 ? 1 : LEAST_EXPONENT;
    }

    /** A number that orders components as their values do. */
    public long rank(int vertex, int component) {
        long mantissa = mantissa(vertex, component);
        return mantissa + Long.signum(mantissa) * ((long) (exponent(vertex, component) - LEAST_EXPONENT) << 31);
    }
}
