package rastersim.memory;

import rastersim.config.MemorySettings;
import rastersim.config.Setting;

/** The memory map: 64 MiB for each kind of data, in pipeline order. What does not fit wraps around in its region. */
public enum Region {
    INDEX,
    VERTEX,
    BINS,
    DEPTH,
    STENCIL,
    TEXTURE,
    COLOR,
    /** The colour buffer that is being shown. */
    FRONT;

    public static final int ADDRESS_BITS = 32;

    private static final int SIZE_BITS = 26;
    private static final Region[] ALL = values();

    /** An odd number of 2 KiB rows, so that neither buffers nor regions all start in one DRAM bank. */
    private static final long BUFFER_STRIDE = 65 * 2048;

    public static Region of(long address) {
        return ALL[(int) (address >> SIZE_BITS)];
    }

    /** The address of a byte in the region. */
    public long at(long offset) {
        return (long) ordinal() << SIZE_BITS | ((offset + 2048L * ordinal()) & ((1 << SIZE_BITS) - 1));
    }

    /** Where a line is, given as by {@link Address#of}. */
    public long line(long line, int lineBytes) {
        return at((line >>> 32) * BUFFER_STRIDE + (line & 0xFFFF_FFFFL) * lineBytes);
    }

    /** An address that many bytes further on, in the same region. */
    public static long after(long address, long bytes) {
        return (address & -(1L << SIZE_BITS)) | ((address + bytes) & ((1 << SIZE_BITS) - 1));
    }

    /** The setting that says in which channel it lies. */
    public Setting<Integer> channel() {
        return switch (this) {
            case INDEX -> MemorySettings.INDEX_CHANNEL;
            case VERTEX -> MemorySettings.VERTEX_CHANNEL;
            case BINS -> MemorySettings.BINS_CHANNEL;
            case DEPTH, STENCIL -> MemorySettings.DEPTH_CHANNEL;
            case TEXTURE -> MemorySettings.TEXTURE_CHANNEL;
            case COLOR, FRONT -> MemorySettings.COLOR_CHANNEL;
        };
    }
}
