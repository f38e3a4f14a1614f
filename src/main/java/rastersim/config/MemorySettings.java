package rastersim.config;

import java.util.List;
import rastersim.config.Choices.Arbitration;
import rastersim.config.Choices.MemoryModel;

/** The settings of memory and of the ways to it. */
public final class MemorySettings {
    private static final int MAX_CHANNELS = 16;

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

    public static final Setting<Integer> MEMORY_DEPTH_WRITE_FIFO =
            DECLARED.fifo("memory_depth_write", "depths on their way to memory, with no depth cache");
    public static final Setting<Integer> MEMORY_COLOR_WRITE_FIFO =
            DECLARED.fifo("memory_color_write", "colours on their way to memory, with no colour cache");

    public static final Setting<Integer> MEMORY_STENCIL_FIFO =
            DECLARED.fifo("memory_stencil", "stencil tile requests to memory");
    public static final Setting<Integer> MEMORY_STENCIL_WRITE_FIFO =
            DECLARED.fifo("memory_stencil_write", "stencil values on their way to memory, with no depth cache");
    public static final Setting<Integer> MEMORY_COPY_FIFO =
            DECLARED.fifo("memory_copy", "requests to memory that write to a texture, or read its new texels");

    public static final Setting<MemoryModel> MODEL =
            DECLARED.choice("memory.model", MemoryModel.SIMPLE, "A port of fixed speed, or DRAM with banks and rows");
    public static final Setting<Integer> MEMORY_LATENCY = DECLARED.range(
            "memory.latency", 40, 0, 100_000, "cycles", "From the end of a read transfer to the use of its data");
    public static final Setting<Integer> MEMORY_BYTES_PER_CYCLE =
            DECLARED.range("memory.bytes_per_cycle", 64, 1, 65_536, "bytes", "Bandwidth of each channel's port");
    public static final Setting<Integer> MEMORY_REQUEST_CYCLES = DECLARED.range(
            "memory.request_cycles", 1, 0, 1024, "cycles", "The port's cost per request, on top of the transfer");

    public static final Setting<Integer> IN_FLIGHT = DECLARED.range(
            "memory.in_flight",
            64,
            1,
            4096,
            "requests",
            "Of each client: reads and writes that memory has taken and not ended");
    public static final Setting<Arbitration> ARBITRATION = DECLARED.choice(
            "memory.arbitration",
            Arbitration.ROUND_ROBIN,
            "Clients take turns, or the one furthest down the pipeline goes first");
    public static final Setting<Integer> CHANNELS = DECLARED.range(
            "memory.channels", 1, 1, MAX_CHANNELS, "channels", "Memories of one kind that work side by side");
    public static final Setting<Integer> INTERLEAVE_BYTES = DECLARED.oneOf(
            "memory.interleave_bytes",
            1024,
            List.of(16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384),
            "bytes",
            "Interleaved data goes on to the next channel after this many");
    public static final Setting<Integer> INDEX_CHANNEL = channel("index", "indices");
    public static final Setting<Integer> VERTEX_CHANNEL = channel("vertex", "vertices");
    public static final Setting<Integer> BINS_CHANNEL = channel("bins", "tile lists");
    public static final Setting<Integer> DEPTH_CHANNEL = channel("depth", "depth buffer");
    public static final Setting<Integer> TEXTURE_CHANNEL = channel("texture", "textures");
    public static final Setting<Integer> COLOR_CHANNEL = channel("color", "colour buffers");

    private MemorySettings() {}

    private static Setting<Integer> channel(String client, String data) {
        return DECLARED.range(
                "memory." + client + "_channel",
                0,
                0,
                MAX_CHANNELS,
                "channel",
                "The channel that holds the " + data + ", counted from 1; 0 interleaves over all");
    }
}
