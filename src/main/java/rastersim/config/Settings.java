package rastersim.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.ColorFormat;
import rastersim.config.Choices.Culling;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.RoundingMode;
import rastersim.config.Choices.Traversal;

/** Every setting, declared once. Parsing, {@code rastersim config} and the table in the docs all read this list. */
public final class Settings {
    public static final int MAX_FIFO_DEPTH = 65_536;

    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<Integer> CLOCK_MHZ =
            range("clock.mhz", 500, 1, 10_000, "MHz", "Turns cycles into frames per second");
    public static final Setting<PipelineMode> PIPELINE_MODE = choice(
            "pipeline.mode", PipelineMode.IMMEDIATE, "Draw primitives as they come, or sort them into tiles first");
    public static final Setting<Integer> SAMPLES =
            oneOf("pipeline.samples", 1, List.of(1, 4), "per pixel", "4 supersamples on a 2x2 grid");
    public static final Setting<Integer> TILE_SIZE = oneOf(
            "tile.size", 16, List.of(4, 8, 16, 32, 64), "pixels", "Side of a tile (in samples, when supersampling)");

    public static final Setting<Integer> FIFO_DEPTH =
            range("fifo.depth", 32, 1, MAX_FIFO_DEPTH, "items", "Every FIFO that has no key of its own");
    private static final Map<FifoName, Setting<Integer>> OWN_FIFO_DEPTHS = ownFifoDepths();

    public static final Setting<Integer> COMMAND_INTERVAL = cycles("command.interval", 1, "Per primitive sent");
    public static final Setting<Integer> COMMAND_LATENCY = latency("command", 1);
    public static final Setting<Integer> COMMAND_DRAW_CYCLES =
            cycles("command.draw_cycles", 4, "To decode a draw and its state");
    public static final Setting<Culling> CULLING =
            choice("command.culling", Culling.OFF, "Test bounding boxes against the view frustum");
    public static final Setting<Integer> CULL_CYCLES = cycles("command.cull_cycles", 8, "Per bounding box tested");
    public static final Setting<Integer> CLUSTER_SIZE =
            range("command.cluster_size", 64, 1, 65_536, "primitives", "In the smallest bounding box");
    public static final Setting<Integer> INDEX_CACHE_BYTES = bytes("command.cache_bytes", 1024, "Index cache");

    public static final Setting<Integer> FETCH_INTERVAL = cycles("fetch.interval", 1, "Per primitive looked up");
    public static final Setting<Integer> FETCH_LATENCY = latency("fetch", 1);
    public static final Setting<Integer> FETCH_CACHE_BYTES = bytes("fetch.cache_bytes", 8192, "Cache of vertex data");

    public static final Setting<Integer> VERTEX_INTERVAL =
            cycles("vertex.interval", 2, "Per vertex transformed, and again for each light");
    public static final Setting<Integer> VERTEX_LATENCY = latency("vertex", 12);
    public static final Setting<Integer> VERTEX_CACHE_ENTRIES = range(
            "vertex.cache_entries",
            32,
            0,
            4096,
            "vertices",
            "Post-transform cache for indexed draws, first in first out");

    public static final Setting<ClipperMode> CLIPPER_MODE =
            choice("clipper.mode", ClipperMode.FRUSTUM, "Which planes cut triangles");
    public static final Setting<Integer> CLIPPER_INTERVAL =
            cycles("clipper.interval", 2, "Per primitive classified, and per piece sent on");
    public static final Setting<Integer> CLIPPER_LATENCY = latency("clipper", 4);
    public static final Setting<Integer> CLIPPER_PLANE_CYCLES =
            cycles("clipper.plane_cycles", 4, "Per plane that cuts");
    public static final Setting<Integer> CLIPPER_VERTEX_CYCLES = cycles("clipper.vertex_cycles", 8, "Per new vertex");

    public static final Setting<Integer> SETUP_INTERVAL = cycles("setup.interval", 8, "Per primitive, culled or not");
    public static final Setting<Integer> SETUP_LATENCY = latency("setup", 24);

    public static final Setting<Integer> BINNER_INTERVAL =
            cycles("binner.interval", 1, "Per tile tested, and per list entry read back");
    public static final Setting<Integer> BINNER_LATENCY = latency("binner", 2);
    public static final Setting<Integer> BINNER_BUFFER_BYTES = range(
            "binner.buffer_bytes",
            8 << 20,
            1024,
            256 << 20,
            "bytes",
            "Memory for primitives and tile lists; a full one forces a partial render");
    public static final Setting<Integer> BINNER_CACHE_BYTES =
            bytes("binner.cache_bytes", 8192, "Cache of the primitives read back");

    public static final Setting<Traversal> TRAVERSAL =
            choice("rasterizer.traversal", Traversal.EDGE_WALK, "How a triangle's quads are found");
    public static final Setting<LineAlgorithm> LINES =
            choice("rasterizer.lines", LineAlgorithm.MIDPOINT, "How lines become pixels");
    public static final Setting<Integer> RASTERIZER_INTERVAL = cycles("rasterizer.interval", 1, "Per group of steps");
    public static final Setting<Integer> RASTERIZER_LANES =
            range("rasterizer.lanes", 1, 1, 64, "steps", "In a group; a step that finds a quad ends it");
    public static final Setting<Integer> RASTERIZER_LATENCY = latency("rasterizer", 2);

    public static final Setting<Integer> DEPTH_CACHE_INTERVAL = cycles("depth_cache.interval", 1, "Per quad looked up");
    public static final Setting<Integer> DEPTH_CACHE_LATENCY = latency("depth_cache", 1);
    public static final Setting<Integer> DEPTH_CACHE_BYTES =
            bytes("depth_cache.bytes", 32_768, "Holds whole depth tiles");
    public static final Setting<Integer> DEPTH_CACHE_WAYS = ways("depth_cache", 8);

    public static final Setting<Boolean> EARLY_Z =
            flag("early_z.enabled", "Test depth before shading; otherwise the ROP tests it");
    public static final Setting<Boolean> HIERARCHICAL_Z =
            flag("early_z.hierarchical", "With early-z, reject quads by their tile's depth bounds");
    public static final Setting<Integer> EARLY_Z_LANES = lanes("early_z", 4, "Depth tests");
    public static final Setting<Integer> EARLY_Z_LATENCY = latency("early_z", 2);

    public static final Setting<Integer> FRAGMENT_LANES = lanes("fragment", 4, "Instructions on one fragment");
    public static final Setting<Integer> FRAGMENT_LATENCY = latency("fragment", 8);

    public static final Setting<Integer> TEXTURE_LANES = lanes("texture", 4, "Nearest or bilinear samples");
    public static final Setting<Integer> TEXTURE_LATENCY = latency("texture", 4);
    public static final Setting<Integer> TEXTURE_CACHE_BYTES = bytes("texture.cache_bytes", 16_384, "Texture cache");
    public static final Setting<Integer> TEXTURE_LINE_BYTES = oneOf(
            "texture.line_bytes",
            64,
            List.of(16, 32, 64, 128, 256, 512, 1024),
            "bytes",
            "A block of texels, at 4 bytes each");
    public static final Setting<Integer> TEXTURE_WAYS = ways("texture", 4);

    public static final Setting<Integer> COLOR_CACHE_INTERVAL = cycles("color_cache.interval", 1, "Per quad looked up");
    public static final Setting<Integer> COLOR_CACHE_LATENCY = latency("color_cache", 1);
    public static final Setting<Integer> COLOR_CACHE_BYTES =
            bytes("color_cache.bytes", 32_768, "Holds whole colour tiles");
    public static final Setting<Integer> COLOR_CACHE_WAYS = ways("color_cache", 8);

    public static final Setting<Integer> ROP_LANES = lanes("rop", 4, "Colour writes, blends or late depth tests");
    public static final Setting<Integer> ROP_LATENCY = latency("rop", 2);

    public static final Setting<Integer> MEMORY_LATENCY =
            range("memory.latency", 40, 0, 100_000, "cycles", "From the end of a read transfer to the use of its data");
    public static final Setting<Integer> MEMORY_BYTES_PER_CYCLE =
            range("memory.bytes_per_cycle", 64, 1, 65_536, "bytes", "Bandwidth of the one port");
    public static final Setting<Integer> MEMORY_REQUEST_CYCLES =
            range("memory.request_cycles", 1, 0, 1024, "cycles", "The port's cost per request, on top of the transfer");

    public static final Setting<Integer> POSITION_BITS =
            bits("position", 32, 8, 32, "Width of model and clip-space coordinates");
    public static final Setting<Integer> MATRIX_BITS =
            bits("matrix", 32, 8, 32, "Width of matrix and clip plane coefficients");
    public static final Setting<Integer> WINDOW_BITS =
            bits("window", 16, 6, 17, "Signed integer part of window coordinates; at most 30 - subpixel_bits are used");
    public static final Setting<Integer> SUBPIXEL_BITS = bits("subpixel", 8, 0, 16, "Fraction of window coordinates");
    public static final Setting<Integer> INVERSE_W_BITS =
            bits("inverse_w", 30, 6, 30, "Significant bits of 1/w, and fraction of interpolation weights");
    public static final Setting<Integer> ATTRIBUTE_BITS =
            bits("attribute", 16, 4, 20, "Fraction of colours and normals");
    public static final Setting<Integer> TEXCOORD_BITS = bits("texcoord", 20, 4, 20, "Fraction of texture coordinates");
    public static final Setting<Integer> PROGRAM_BITS =
            bits("program", 20, 4, 20, "Fraction of fragment program registers");
    public static final Setting<Integer> DEPTH_BITS = bits("depth", 24, 4, 32, "Width of the depth buffer");
    public static final Setting<Integer> RECIPROCAL_TABLE_BITS =
            bits("reciprocal_table", 8, 2, 16, "Address width of the reciprocal's seed table");
    public static final Setting<Integer> RECIPROCAL_ITERATIONS = range(
            "precision.reciprocal_iterations", 2, 0, 4, "steps", "Newton-Raphson steps; each doubles the correct bits");
    public static final Setting<RoundingMode> ROUNDING =
            choice("precision.rounding", RoundingMode.NEAREST, "What happens to the bits that a result drops");
    public static final Setting<ColorFormat> COLOR_FORMAT =
            choice("precision.color_format", ColorFormat.RGBA8888, "The colour buffer");

    private Settings() {}

    /** In the order of declaration, which keeps each section together. */
    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static Setting<Integer> depthOf(FifoName fifo) {
        return Objects.requireNonNull(OWN_FIFO_DEPTHS.get(fifo));
    }

    /** Whether this is a {@code fifo.<name>} key, which follows {@code fifo.depth} until it is given. */
    public static boolean isOwnFifoDepth(Setting<?> setting) {
        return setting.key().startsWith("fifo.") && !setting.equals(FIFO_DEPTH);
    }

    private static Map<FifoName, Setting<Integer>> ownFifoDepths() {
        Map<FifoName, Setting<Integer>> depths = new EnumMap<>(FifoName.class);
        for (FifoName fifo : FifoName.values()) {
            String key = "fifo." + fifo.label();
            depths.put(
                    fifo, range(key, FIFO_DEPTH.defaultValue(), 1, MAX_FIFO_DEPTH, "items", "Holds " + fifo.holds()));
        }
        return depths;
    }

    private static Setting<Integer> cycles(String key, int value, String meaning) {
        return range(key, value, 1, 1024, "cycles", meaning);
    }

    private static Setting<Integer> latency(String stage, int value) {
        return cycles(stage + ".latency", value, "From an item's last busy cycle until its result can be used");
    }

    private static Setting<Integer> lanes(String stage, int value, String meaning) {
        return range(stage + ".lanes", value, 1, 1024, "per cycle", meaning);
    }

    private static Setting<Integer> ways(String cache, int value) {
        return range(cache + ".ways", value, 1, 64, "lines", "Associativity; the least recently used line goes");
    }

    private static Setting<Integer> bytes(String key, int value, String meaning) {
        return range(key, value, 64, 64 << 20, "bytes", meaning);
    }

    private static Setting<Integer> bits(String name, int value, int min, int max, String meaning) {
        return range("precision." + name + "_bits", value, min, max, "bits", meaning);
    }

    private static Setting<Integer> range(String key, int value, int min, int max, String unit, String meaning) {
        return declare(new Setting<>(key, value, new Domain.Range(min, max), unit, meaning));
    }

    private static Setting<Integer> oneOf(String key, int value, List<Integer> values, String unit, String meaning) {
        return declare(new Setting<>(key, value, new Domain.Choice<>(Integer.class, values), unit, meaning));
    }

    private static Setting<Boolean> flag(String key, String meaning) {
        return declare(new Setting<>(key, true, new Domain.Choice<>(Boolean.class, List.of(true, false)), "", meaning));
    }

    private static <E extends Enum<E>> Setting<E> choice(String key, E value, String meaning) {
        Class<E> type = value.getDeclaringClass();
        return declare(
                new Setting<>(key, value, new Domain.Choice<>(type, List.of(type.getEnumConstants())), "", meaning));
    }

    private static <T> Setting<T> declare(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
