package rastersim.config;

import java.util.List;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Choices.SamplePosition;
import rastersim.config.Choices.TieRule;
import rastersim.config.Choices.Traversal;

/** The settings of the stages from the rasterizer on. */
public final class BackEndSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> RASTERIZER_FIFO = DECLARED.fifo("rasterizer", "set-up primitives");
    public static final Setting<Integer> DEPTH_CACHE_FIFO = DECLARED.fifo("depth_cache", "rasterized quads");
    public static final Setting<Integer> EARLY_Z_FIFO =
            DECLARED.fifo("early_z", "quads that wait for their depth tile");
    public static final Setting<Integer> EARLY_Z_PLANES_FIFO =
            DECLARED.fifo("early_z_planes", "attribute planes of the primitives between rasterizer and early_z");
    public static final Setting<Integer> FRAGMENT_FIFO = DECLARED.fifo("fragment", "quads to shade");
    public static final Setting<Integer> FRAGMENT_PLANES_FIFO =
            DECLARED.fifo("fragment_planes", "attribute planes of the primitives between early_z and fragment");
    public static final Setting<Integer> FRAGMENT_RETURN_FIFO =
            DECLARED.fifo("fragment_return", "quads that come back with their texels for more shading");
    public static final Setting<Integer> TEXTURE_FIFO = DECLARED.fifo("texture", "quads that wait for their texels");
    public static final Setting<Integer> COLOR_CACHE_FIFO = DECLARED.fifo("color_cache", "shaded quads");
    public static final Setting<Integer> ROP_FIFO = DECLARED.fifo("rop", "quads that wait for their colour tile");

    public static final Setting<Traversal> TRAVERSAL = DECLARED.choice(
            "rasterizer.traversal", Traversal.EDGE_WALK, "How a triangle's quads, or its single pixels, are found");
    public static final Setting<SamplePosition> SAMPLE_POSITION = DECLARED.choice(
            "rasterizer.sample_position",
            SamplePosition.CENTER,
            "A pixel is sampled at its centre or its lower left corner; changes pixels");
    public static final Setting<TieRule> TIE_RULE = DECLARED.choice(
            "rasterizer.tie_rule",
            TieRule.TOP_LEFT,
            "With none, a sample on a shared edge is drawn twice; changes pixels");
    public static final Setting<LineAlgorithm> LINES =
            DECLARED.choice("rasterizer.lines", LineAlgorithm.MIDPOINT, "How lines become pixels");
    public static final Setting<Integer> RASTERIZER_INTERVAL =
            DECLARED.cycles("rasterizer.interval", 1, "Per group of steps");
    public static final Setting<Integer> RASTERIZER_LANES =
            DECLARED.range("rasterizer.lanes", 1, 1, 64, "steps", "In a group; a step that finds a quad ends it");
    public static final Setting<Integer> DIVIDE_CYCLES = DECLARED.cycles(
            "rasterizer.divide_cycles", 4, "To find the slopes, each time that an edge or line walker starts");
    public static final Setting<Integer> RASTERIZER_LATENCY = DECLARED.latency("rasterizer", 2);

    public static final Setting<Integer> DEPTH_CACHE_INTERVAL =
            DECLARED.cycles("depth_cache.interval", 1, "Per quad looked up");
    public static final Setting<Integer> DEPTH_CACHE_LATENCY = DECLARED.latency("depth_cache", 1);
    public static final Setting<Integer> DEPTH_CACHE_BYTES =
            DECLARED.bytes("depth_cache.bytes", 32_768, "Holds whole depth tiles");
    public static final Setting<Integer> DEPTH_CACHE_WAYS = DECLARED.ways("depth_cache", 8);

    public static final Setting<Boolean> EARLY_Z =
            DECLARED.flag("early_z.enabled", "Test depth before shading; otherwise the ROP tests it");
    public static final Setting<Boolean> HIERARCHICAL_Z =
            DECLARED.flag("early_z.hierarchical", "With early-z, reject quads by their tile's depth bounds");
    public static final Setting<Integer> EARLY_Z_LANES = DECLARED.lanes("early_z", 4, "Depth tests");
    public static final Setting<Integer> EARLY_Z_LATENCY = DECLARED.latency("early_z", 2);

    public static final Setting<Integer> FRAGMENT_LANES = DECLARED.lanes("fragment", 4, "Instructions on one fragment");
    public static final Setting<Integer> FRAGMENT_LATENCY = DECLARED.latency("fragment", 8);

    public static final Setting<Integer> TEXTURE_LANES = DECLARED.lanes("texture", 4, "Nearest or bilinear samples");
    public static final Setting<Integer> TEXTURE_LATENCY = DECLARED.latency("texture", 4);
    public static final Setting<Integer> TEXTURE_CACHE_BYTES =
            DECLARED.bytes("texture.cache_bytes", 16_384, "Texture cache");
    public static final Setting<Integer> TEXTURE_LINE_BYTES = DECLARED.oneOf(
            "texture.line_bytes", 64, List.of(16, 32, 64, 128, 256, 512, 1024), "bytes", "A block of texels");
    public static final Setting<Integer> TEXTURE_LINES = DECLARED.linesPerCycle("texture", 4, "texture");
    public static final Setting<Integer> TEXTURE_WAYS = DECLARED.ways("texture", 4);

    public static final Setting<Integer> COLOR_CACHE_INTERVAL =
            DECLARED.cycles("color_cache.interval", 1, "Per quad looked up");
    public static final Setting<Integer> COLOR_CACHE_LATENCY = DECLARED.latency("color_cache", 1);
    public static final Setting<Integer> COLOR_CACHE_BYTES =
            DECLARED.bytes("color_cache.bytes", 32_768, "Holds whole colour tiles");
    public static final Setting<Integer> COLOR_CACHE_WAYS = DECLARED.ways("color_cache", 8);

    public static final Setting<Integer> ROP_LANES =
            DECLARED.lanes("rop", 4, "Colour writes, blends or late depth tests");
    public static final Setting<Integer> ROP_LATENCY = DECLARED.latency("rop", 2);

    private BackEndSettings() {}
}
