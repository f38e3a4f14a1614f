package rastersim.pipeline.count;

import java.util.Locale;

/** What the stages count. A fragment is a covered sample; a quad is 2x2 samples with at least one covered. */
public enum Count {
    /** Draw commands. */
    DRAWS,
    /** Vertices transformed and lit. */
    VERTICES_TRANSFORMED,
    /** Corners of primitives that found their vertex already transformed. */
    VERTICES_REUSED,
    /** Points, lines and triangles in the draws. */
    PRIMITIVES_IN,
    /** Skipped with their draw or cluster, before any vertex was fetched. */
    PRIMITIVES_FRUSTUM_CULLED,
    /** Dropped by the clipper: wholly outside. */
    PRIMITIVES_OUTSIDE,
    /** Cut by at least one plane. */
    PRIMITIVES_CLIPPED,
    /** Dropped by setup for their winding. */
    PRIMITIVES_CULLED_FACING,
    /** Dropped by setup: no area, or no sample in their box. */
    PRIMITIVES_CULLED_EMPTY,
    /** Walked by the rasterizer; in binned mode, once per tile. */
    PRIMITIVES_RASTERIZED,
    /** Entries written to tile lists. */
    BIN_ENTRIES,
    /** Passes over the tiles before the end of a frame. */
    PARTIAL_RENDERS,
    /** Steps of the rasterizer's walk. */
    POSITIONS_VISITED,
    /** Quads that left the rasterizer. */
    QUADS_RASTERIZED,
    /** Quads that the fragment stage took. */
    QUADS_SHADED,
    /** Fragments that left the rasterizer. */
    FRAGMENTS_RASTERIZED,
    /** Rejected by their tile's depth bounds. */
    FRAGMENTS_REJECTED_HIERARCHICAL,
    /** Rejected by the depth test before shading. */
    FRAGMENTS_REJECTED_EARLY,
    /** Fragments shaded. */
    FRAGMENTS_SHADED,
    /** Dropped by the alpha test or KIL. */
    FRAGMENTS_DISCARDED,
    /** Rejected by the depth test in the ROP. */
    FRAGMENTS_REJECTED_LATE,
    /** Written to the colour buffer. */
    FRAGMENTS_WRITTEN,
    /** Pixels written at least once, added up over the frames. */
    PIXELS_COVERED,
    /** Of those written, the ones blended in with an alpha of 0. */
    FRAGMENTS_TRANSPARENT,
    /** Of those rasterized, the ones that a serpentine walker found past the right border. They go no further. */
    FRAGMENTS_OUTSIDE,
    /** Bursts of pixels that the display needed before they had come. */
    SCANOUT_UNDERRUNS;

    /** The metric's name in {@code summary.csv}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
