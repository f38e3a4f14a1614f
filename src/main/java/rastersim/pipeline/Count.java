package rastersim.pipeline;

import java.util.Locale;

/** What the stages count. A fragment is a covered sample; a quad is 2x2 samples with at least one covered. */
public enum Count {
    DRAWS("Draw commands"),
    VERTICES_TRANSFORMED("Vertices transformed and lit"),
    VERTICES_REUSED("Corners that found their vertex already transformed"),
    PRIMITIVES_IN("Points, lines and triangles in the draws"),
    PRIMITIVES_FRUSTUM_CULLED("Skipped with their draw or cluster, before any vertex was fetched"),
    PRIMITIVES_OUTSIDE("Dropped by the clipper: wholly outside"),
    PRIMITIVES_CLIPPED("Cut by at least one plane"),
    PRIMITIVES_CULLED_FACING("Dropped by setup for their winding"),
    PRIMITIVES_CULLED_EMPTY("Dropped by setup: no area, or no sample in their box"),
    PRIMITIVES_RASTERIZED("Walked by the rasterizer; in binned mode, once per tile"),
    BIN_ENTRIES("Entries written to tile lists"),
    PARTIAL_RENDERS("Passes over the tiles before the end of a frame"),
    POSITIONS_VISITED("Steps of the rasterizer's walk"),
    QUADS_RASTERIZED("Quads that left the rasterizer"),
    QUADS_SHADED("Quads that the fragment stage took"),
    FRAGMENTS_RASTERIZED("Fragments that left the rasterizer"),
    FRAGMENTS_REJECTED_HIERARCHICAL("Rejected by their tile's depth bounds"),
    FRAGMENTS_REJECTED_EARLY("Rejected by the depth test before shading"),
    FRAGMENTS_SHADED("Fragments shaded"),
    FRAGMENTS_DISCARDED("Dropped by the alpha test or KIL"),
    FRAGMENTS_REJECTED_LATE("Rejected by the depth test in the ROP"),
    FRAGMENTS_WRITTEN("Written to the colour buffer"),
    PIXELS_COVERED("Pixels written at least once, added up over the frames");

    private final String meaning;

    Count(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** The metric's name in {@code summary.csv}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
