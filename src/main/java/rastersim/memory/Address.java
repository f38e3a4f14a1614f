package rastersim.memory;

/** Line addresses: a buffer's number above a line's number in it. */
public final class Address {
    /** Each number with a 0 put before each of its bits. No texture has more texels across, nor a frame more tiles. */
    private static final int[] SPREAD = new int[1 << 14];

    static {
        for (int i = 1; i < SPREAD.length; i++) SPREAD[i] = (SPREAD[i >> 1] << 2) | (i & 1);
    }

    private Address() {}

    public static long of(int buffer, long line) {
        return (long) buffer << 32 | line;
    }

    /** Interleaves two coordinates below 2^14, so that neighbours in either direction fall into different sets. */
    public static int morton(int x, int y) {
        return SPREAD[x] | (SPREAD[y] << 1);
    }

    /** A number in which buffers start at different places, as they would when laid out one after another. */
    public static int fold(long address) {
        return (int) address + 37 * (int) (address >>> 32);
    }

    public static int set(long address, int sets) {
        int line = fold(address) & Integer.MAX_VALUE;
        return (sets & (sets - 1)) == 0 ? line & (sets - 1) : line % sets;
    }
}
