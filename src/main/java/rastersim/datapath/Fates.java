package rastersim.datapath;

/** What became of one frame's primitives and fragments, which tells why a frame is empty. */
public final class Fates {
    public long primitives;

    // Primitives dropped: outside the view, for their winding, and for covering no sample.
    public long outside;
    public long facingAway;
    public long empty;

    /** Fragments that left the rasterizer. */
    public long rasterized;

    /** Fragments that were discarded, or blended in with an alpha of 0. */
    public long transparent;

    /** Fragments that were written, but for the transparent ones. */
    public long visible;

    /** Adds another's counts to these, and resets them there. */
    public void take(Fates other) {
        primitives += other.primitives;
        outside += other.outside;
        facingAway += other.facingAway;
        empty += other.empty;
        rasterized += other.rasterized;
        transparent += other.transparent;
        visible += other.visible;
        other.primitives = 0;
        other.outside = 0;
        other.facingAway = 0;
        other.empty = 0;
        other.rasterized = 0;
        other.transparent = 0;
        other.visible = 0;
    }
}
