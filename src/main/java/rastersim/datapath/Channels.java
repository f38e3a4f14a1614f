package rastersim.datapath;

/** A colour's four 8-bit channels, each in 16 bits of one word, so that the host can work on all at once. */
public final class Channels {
    public static final long ONES = 0x0001_0001_0001_0001L;

    private static final long LOW_BYTES = 0xFF * ONES;

    private Channels() {}

    public static long spread(int argb) {
        long wide = Integer.toUnsignedLong(argb);
        return (wide | wide << 24) & LOW_BYTES;
    }

    public static int pack(long channels) {
        return (int) (channels | (channels >>> 24));
    }

    /** Each channel divided by 256. */
    public static long highBytes(long channels) {
        return (channels >>> 8) & LOW_BYTES;
    }
}
