package rastersim.config;

import java.util.Locale;

/** Every queue of the model. One between stages is named after the stage that reads it. */
public enum FifoName {
    FETCH("primitives that wait for their indices"),
    VERTEX("primitives that wait for their vertices' data"),
    CLIPPER("transformed primitives"),
    SETUP("clipped primitives"),
    BINNER("set-up primitives, in binned mode"),
    RASTERIZER("set-up primitives"),
    DEPTH_CACHE("rasterized quads"),
    EARLY_Z("quads that wait for their depth tile"),
    EARLY_Z_PLANES("attribute planes of the primitives between rasterizer and early_z"),
    FRAGMENT("quads to shade"),
    FRAGMENT_PLANES("attribute planes of the primitives between early_z and fragment"),
    TEXTURE("quads that wait for their texels"),
    COLOR_CACHE("shaded quads"),
    ROP("quads that wait for their colour tile"),
    MEMORY_INDEX("index requests to memory"),
    MEMORY_VERTEX("vertex requests to memory"),
    MEMORY_BINS("tile list requests to memory, in binned mode"),
    MEMORY_DEPTH("depth tile requests to memory"),
    MEMORY_TEXTURE("texel requests to memory"),
    MEMORY_COLOR("colour tile requests to memory");

    private final String holds;

    FifoName(String holds) {
        this.holds = holds;
    }

    public String holds() {
        return holds;
    }

    /** The name in {@code fifos.csv} and after {@code fifo.} in a setting. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
