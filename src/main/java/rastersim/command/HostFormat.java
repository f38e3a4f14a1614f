package rastersim.command;

/** The number formats in which the driver writes commands. The datapath narrows them to {@code precision.*}. */
public final class HostFormat {
    /** Q1.30, from -1 to 1: mantissas, matrices, planes, directions and depth. */
    public static final int UNIT_BITS = 30;

    /** Q11.20: the colours of lights and materials, and shininess. */
    public static final int VALUE_BITS = 20;

    /** Q21.40: program constants and the coefficients of fog. */
    public static final int WIDE_BITS = 40;

    /** Q8.8: line widths and point sizes, in pixels. */
    public static final int SIZE_BITS = 8;

    private HostFormat() {}

    /**
     * A number with {@link #WIDE_BITS} fraction bits. It saturates where it is still safe to add, and NaN becomes 0.
     */
    public static long wide(double value) {
        return Math.round(Math.max(-0x1p61, Math.min(0x1p61, Math.scalb(value, WIDE_BITS))));
    }
}
