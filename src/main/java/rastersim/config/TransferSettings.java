package rastersim.config;

/** The unit that writes clears, copies on-chip buffers and loads on-chip textures. */
public final class TransferSettings {
    /** Of a transfer's fixed cost: a cycle in the FIFO, one to start, and one to report the end. */
    public static final int LEAST_START_CYCLES = 3;

    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> FIFO = DECLARED.fifo("transfer", "clears, copies and texture loads");
    public static final Setting<Integer> MEMORY_FIFO =
            DECLARED.fifo("memory_transfer", "the requests of clears, copies and texture loads");

    public static final Setting<Integer> CLEAR_PIXELS =
            DECLARED.range("transfer.clear_pixels", 4, 1, 1024, "per cycle", "Samples that a clear writes");
    public static final Setting<Integer> CLEAR_CYCLES = fixedCost("clear", "a clear");
    public static final Setting<Integer> COPY_CYCLES = fixedCost("copy", "a buffer's copy to or from the chip");
    public static final Setting<Integer> ROUND_PIXELS = DECLARED.range(
            "transfer.round_pixels", 1, 1, 65_536, "samples", "A clear or a copy covers a multiple of this many");
    public static final Setting<Integer> BURST_BYTES =
            DECLARED.range("transfer.burst_bytes", 64, 4, 4096, "bytes", "One request of a clear or a copy");
    public static final Setting<Integer> LOAD_CYCLES = fixedCost("load", "a texture's load");
    public static final Setting<Integer> PAGE_BYTES = DECLARED.range(
            "transfer.page_bytes", 256, 4, 65_536, "bytes", "A texture is loaded in whole pages, a request each");
    public static final Setting<Integer> PAGE_CYCLES = DECLARED.range(
            "transfer.page_cycles", 1, 1, 65_536, "cycles", "The least time that a page takes, however fast memory is");

    private TransferSettings() {}

    private static Setting<Integer> fixedCost(String name, String what) {
        return DECLARED.range(
                "transfer." + name + "_cycles", 4, LEAST_START_CYCLES, 1024, "cycles", "The fixed cost of " + what);
    }
}
