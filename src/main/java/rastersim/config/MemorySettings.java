package rastersim.config;

/** The settings of memory and of the ways to it. */
public final class MemorySettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> MEMORY_INDEX_FIFO = DECLARED.fifo("memory_index", "index requests to memory");
    public static final Setting<Integer> MEMORY_VERTEX_FIFO =
            DECLARED.fifo("memory_vertex", "vertex requests to memory");
    public static final Setting<Integer> MEMORY_BINS_FIFO =
            DECLARED.fifo("memory_bins", "tile list requests to memory, in binned mode");
    public static final Setting<Integer> MEMORY_DEPTH_FIFO =
            DECLARED.fifo("memory_depth", "depth tile requests to memory");
    public static final Setting<Integer> MEMORY_TEXTURE_FIFO =
            DECLARED.fifo("memory_texture", "texel requests to memory");
    public static final Setting<Integer> MEMORY_COLOR_FIFO =
            DECLARED.fifo("memory_color", "colour tile requests to memory");

    public static final Setting<Integer> MEMORY_LATENCY = DECLARED.range(
            "memory.latency", 40, 0, 100_000, "cycles", "From the end of a read transfer to the use of its data");
    public static final Setting<Integer> MEMORY_BYTES_PER_CYCLE =
            DECLARED.range("memory.bytes_per_cycle", 64, 1, 65_536, "bytes", "Bandwidth of the one port");
    public static final Setting<Integer> MEMORY_REQUEST_CYCLES = DECLARED.range(
            "memory.request_cycles", 1, 0, 1024, "cycles", "The port's cost per request, on top of the transfer");

    private MemorySettings() {}
}
