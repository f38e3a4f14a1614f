package rastersim.config;

import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.Culling;

/** The settings of the stages before the rasterizer. */
public final class GeometrySettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> FETCH_FIFO = DECLARED.fifo("fetch", "primitives that wait for their indices");
    public static final Setting<Integer> VERTEX_FIFO =
            DECLARED.fifo("vertex", "primitives that wait for their vertices' data");
    public static final Setting<Integer> CLIPPER_FIFO = DECLARED.fifo("clipper", "transformed primitives");
    public static final Setting<Integer> SETUP_FIFO = DECLARED.fifo("setup", "clipped primitives");
    public static final Setting<Integer> BINNER_FIFO = DECLARED.fifo("binner", "set-up primitives, in binned mode");

    public static final Setting<Integer> DISTRIBUTOR_FIFO =
            DECLARED.fifo("distributor", "set-up primitives, with several back ends");

    public static final Setting<Integer> COMMAND_INTERVAL =
            DECLARED.cycles("command.interval", 1, "Per primitive sent");
    public static final Setting<Integer> COMMAND_LATENCY = DECLARED.latency("command", 1);
    public static final Setting<Integer> COMMAND_DRAW_CYCLES =
            DECLARED.cycles("command.draw_cycles", 4, "To decode a draw and its state");
    public static final Setting<Culling> CULLING =
            DECLARED.choice("command.culling", Culling.OFF, "Test bounding boxes against the view frustum");
    public static final Setting<Integer> CULL_CYCLES =
            DECLARED.cycles("command.cull_cycles", 8, "Per bounding box tested");
    public static final Setting<Integer> CLUSTER_SIZE =
            DECLARED.range("command.cluster_size", 64, 1, 65_536, "primitives", "In the smallest bounding box");
    public static final Setting<Integer> INDEX_CACHE_BYTES = DECLARED.bytes("command.cache_bytes", 1024, "Index cache");

    public static final Setting<Integer> INDEX_LINES = DECLARED.linesPerCycle("command", 2, "index");

    public static final Setting<Integer> FETCH_INTERVAL =
            DECLARED.cycles("fetch.interval", 1, "Per primitive looked up");
    public static final Setting<Integer> FETCH_LATENCY = DECLARED.latency("fetch", 1);
    public static final Setting<Integer> FETCH_CACHE_BYTES =
            DECLARED.bytes("fetch.cache_bytes", 8192, "Cache of vertex data");

    public static final Setting<Integer> FETCH_LINES = DECLARED.linesPerCycle("fetch", 2, "vertex data");

    public static final Setting<Integer> VERTEX_LANES =
            DECLARED.range("vertex.lanes", 1, 1, 3, "vertices", "Of one primitive, transformed side by side");
    public static final Setting<Integer> VERTEX_INTERVAL =
            DECLARED.cycles("vertex.interval", 2, "Per pass over a vertex: its position, each light, and so on");
    public static final Setting<Integer> VERTEX_LATENCY = DECLARED.latency("vertex", 12);
    public static final Setting<Integer> VERTEX_CACHE_ENTRIES = DECLARED.range(
            "vertex.cache_entries",
            32,
            0,
            4096,
            "vertices",
            "Post-transform cache for indexed draws, first in first out");
    public static final Setting<Integer> VERTEX_COORDINATES = DECLARED.range(
            "vertex.coordinates", 17, 0, 33, "per vertex", "Texture and fog coordinates carried; a set takes up to 4");
    public static final Setting<Boolean> SECONDARY_COLOR =
            DECLARED.flag("vertex.secondary_color", "Vertices carry a second colour, added after texturing");

    public static final Setting<Boolean> TWO_SIDED =
            DECLARED.flag("vertex.two_sided", "Vertices carry colours for a polygon's back as well");
    public static final Setting<Boolean> POINT_SIZE =
            DECLARED.flag("vertex.point_size", "Vertices carry a size, for points that shrink with distance");
    public static final Setting<Integer> LIGHTS =
            DECLARED.range("vertex.lights", 8, 0, 8, "lights", "That can be on at once");

    public static final Setting<Integer> TEXTURE_MATRICES = DECLARED.range(
            "vertex.texture_matrices",
            8,
            0,
            8,
            "sets",
            "Of texture coordinates that can be generated or have a matrix");
    public static final Setting<Integer> VERTEX_INSTRUCTION_CYCLES =
            DECLARED.cycles("vertex.instruction_cycles", 1, "Per instruction of a vertex program");
    public static final ProgramSettings PROGRAM = new ProgramSettings(
            DECLARED.range(
                    "vertex.program_instructions",
                    512,
                    0,
                    4096,
                    "instructions",
                    "The longest vertex program; 0 for none"),
            DECLARED.range(
                    "vertex.program_constants", 512, 0, 1024, "vectors", "A vertex program's parameters and numbers"),
            DECLARED.range("vertex.program_temporaries", 32, 0, 256, "vectors", "A vertex program's TEMP registers"));

    public static final Setting<ClipperMode> CLIPPER_MODE =
            DECLARED.choice("clipper.mode", ClipperMode.FRUSTUM, "Which planes cut triangles");
    public static final Setting<Integer> CLIPPER_INTERVAL =
            DECLARED.cycles("clipper.interval", 2, "Per primitive classified, and per piece sent on");
    public static final Setting<Integer> CLIPPER_LATENCY = DECLARED.latency("clipper", 4);
    public static final Setting<Integer> CLIPPER_PLANE_CYCLES =
            DECLARED.cycles("clipper.plane_cycles", 4, "Per plane that cuts");
    public static final Setting<Integer> CLIPPER_VERTEX_CYCLES =
            DECLARED.cycles("clipper.vertex_cycles", 8, "Per new vertex");

    public static final Setting<Integer> SETUP_INTERVAL =
            DECLARED.cycles("setup.interval", 8, "Per primitive, culled or not");
    public static final Setting<Integer> SETUP_LATENCY = DECLARED.latency("setup", 24);
    public static final Setting<Integer> SETUP_EXTRA_CYCLES =
            DECLARED.cycles("setup.extra_cycles", 2, "For a polygon offset, and for the direction of a smooth line");
    public static final Setting<Boolean> CULL_EMPTY = DECLARED.flag(
            "setup.cull_empty", "Drop a triangle whose box holds no sample; otherwise it is sent and walked");
    public static final Setting<Boolean> OUTLINES =
            DECLARED.flag("setup.outlines", "Polygons can be drawn as their edges or corners");
    public static final Setting<Boolean> SMOOTH =
            DECLARED.flag("setup.smooth", "Lines and points can have smooth edges; quads then carry coverage");
    public static final Setting<Boolean> STIPPLE = DECLARED.flag("setup.stipple", "Lines and polygons can be stippled");

    public static final Setting<Integer> BINNER_INTERVAL =
            DECLARED.cycles("binner.interval", 1, "Per tile tested, and per list entry read back");
    public static final Setting<Integer> BINNER_LATENCY = DECLARED.latency("binner", 2);
    public static final Setting<Integer> BINNER_BUFFER_BYTES = DECLARED.range(
            "binner.buffer_bytes",
            8 << 20,
            1024,
            256 << 20,
            "bytes",
            "Memory for primitives and tile lists; a full one forces a partial render");
    public static final Setting<Integer> BINNER_CACHE_BYTES =
            DECLARED.bytes("binner.cache_bytes", 8192, "Cache of the primitives read back");

    public static final Setting<Integer> BINNER_LIST_BLOCKS = DECLARED.range(
            "binner.list_blocks", 4, 1, 256, "blocks", "Of 16 list entries, requested ahead of their use");

    public static final Setting<Integer> DISTRIBUTOR_INTERVAL =
            DECLARED.cycles("distributor.interval", 1, "Per primitive dealt out to the back ends");

    private GeometrySettings() {}
}
