package rastersim.memory;

/** Line addresses: a buffer's number above a line's number in it. */
public final class Address {
    private Address() {}

    public static long of(int buffer, long line) {
        return (long) buffer << 32 | line;
    }

    /** Interleaves two coordinates below 2^15, so that neighbours in either direction fall into different sets. */
    public static int morton(int x, int y) {
        long both = x | (long) y << 32;
        both = (both | both << 8) & 0x00FF_00FF_00FF_00FFL;
        both = (both | both << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
        both = (both | both << 2) & 0x3333_3333_3333_3333L;
        both = (both | both << 1) & 0x5555_5555_5555_5555L;
        return (int) (both | both >>> 31);
    }

    /** Buffers start in different sets, as they would when laid out one after another. */
    static int set(long address, int sets) {
        int line = ((int) address + 37 * (int) (address >>> 32)) & Integer.MAX_VALUE;
        return (sets & (sets - 1)) == 0 ? line & (sets - 1) : line % sets;
    }
}
