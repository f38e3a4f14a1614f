package rastersim.config;

/** The values of the settings that choose between named alternatives. */
public final class Choices {
    private Choices() {}

    /** How the rasterizer finds a triangle's samples. */
    public enum Traversal {
        EDGE_WALK,
        BRUTE_FORCE,
        BOUNDING_BOX,
        ZIGZAG,
        HIERARCHICAL,
        RECURSIVE,
        SERPENTINE,
        PIXEL_BOX,
        PIXEL_EDGE;

        /** Whether it looks at one sample in a step, and not at a quad, so that fragments flow singly. */
        public boolean byPixel() {
            return this == SERPENTINE || this == PIXEL_BOX || this == PIXEL_EDGE;
        }
    }

    /** Where in its pixel a sample is: at the centre, or at the lower left corner. */
    public enum SamplePosition {
        CENTER,
        CORNER
    }

    /** Which of two triangles draws a sample that lies on their shared edge: one of them, or both. */
    public enum TieRule {
        TOP_LEFT,
        NONE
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

    /** Which back end draws a tile. */
    public enum TilePattern {
        STAGGERED,
        COLUMNS,
        ROWS,
        DYNAMIC
    }

    /** What is done when a fragment reads a pixel that an earlier one has yet to write. */
    public enum HazardPolicy {
        FORWARD,
        STALL,
        DRAIN
    }

    /** How much of the geometry a host does in software: none, all before setup, or setup too. */
    public enum HostWork {
        OFF,
        TRANSFORM,
        SETUP
    }

    /** The stage that a primitive's last fragment must have left before its parameters can be replaced. */
    public enum ReleasePoint {
        RASTERIZER,
        FRAGMENT,
        ROP
    }

    /** Whether a clear sets a flag for each tile, or writes every sample. */
    public enum ClearMethod {
        FAST,
        WRITE
    }

    /** Where a buffer or a texture is while it is used. */
    public enum Residence {
        CACHED,
        ON_CHIP,
        MEMORY
    }

    /** The order of an image's samples in memory. */
    public enum ImageLayout {
        TILED,
        LINEAR
    }

    /** What is behind the memory port. */
    public enum MemoryModel {
        SIMPLE,
        DRAM
    }

    /** Which of several waiting clients memory serves. */
    public enum Arbitration {
        ROUND_ROBIN,
        PRIORITY
    }

    /** What happens to the bits that a result drops. */
    public enum RoundingMode {
        NEAREST,
        TRUNCATE
    }

    /** The channels of a stored pixel or texel. Each name gives their widths. */
    public enum ColorFormat {
        RGBA8888(8, 8, 8, 8),
        RGB565(5, 6, 5, 0),
        RGBA4444(4, 4, 4, 4),
        RGBA5551(5, 5, 5, 1),
        RGB888(8, 8, 8, 0),
        RGB666(6, 6, 6, 0),
        RGB444(4, 4, 4, 0),
        RGB332(3, 3, 2, 0);

        /** A byte each, in the places of 0xAARRGGBB. */
        private final int widths;

        ColorFormat(int red, int green, int blue, int alpha) {
            widths = alpha << 24 | red << 16 | green << 8 | blue;
        }

        /** The width of the channel that starts at that bit of 0xAARRGGBB. */
        public int width(int shift) {
            return widths >> shift & 0xFF;
        }

        public int bits() {
            return width(24) + width(16) + width(8) + width(0);
        }

        /** The top bits of each channel side by side, red highest and alpha lowest. */
        public int pack(int argb) {
            int packed = 0;
            for (int shift : new int[] {16, 8, 0, 24}) {
                packed = packed << width(shift) | (argb >> shift & 0xFF) >> (8 - width(shift));
            }
            return packed;
        }
    }
}
