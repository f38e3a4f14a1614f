package rastersim.config;

/** The values of the settings that choose between named alternatives. */
public final class Choices {
    private Choices() {}

    /** How the rasterizer finds a triangle's quads. */
    public enum Traversal {
        EDGE_WALK,
        BRUTE_FORCE,
        BOUNDING_BOX,
        ZIGZAG,
        HIERARCHICAL,
        RECURSIVE
    }

    /** How lines become pixels. */
    public enum LineAlgorithm {
        MIDPOINT,
        DDA,
        PIXEL_WALK,
        RECTANGLE,
        TRIANGLES
    }

    /** Which planes cut triangles. */
    public enum ClipperMode {
        FRUSTUM,
        GUARD_BAND,
        HOMOGENEOUS
    }

    /** What is tested against the view frustum before its vertices are fetched. */
    public enum Culling {
        OFF,
        DRAWS,
        CLUSTERS
    }

    /** Whether primitives are drawn as they come or sorted into tiles first. */
    public enum PipelineMode {
        IMMEDIATE,
        BINNED
    }

    /** What happens to the bits that a result drops. */
    public enum RoundingMode {
        NEAREST,
        TRUNCATE
    }

    /** The colour buffer's pixels. */
    public enum ColorFormat {
        RGBA8888,
        RGB565
    }
}
