package rastersim.pipeline.replay;

import rastersim.command.Size;
import rastersim.datapath.DrawState;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.Shading;
import rastersim.datapath.output.Blender;
import rastersim.fixed.Bits;

/**
 * What shading makes of each quad, to be found in any order of quads. Whatever the tiles and back ends, the quads that
 * start at one sample are shaded in the order of their primitives, so their entries are linked in a chain.
 *
 * <p>The track starts with the first link of each sample. An entry has the next link, the samples that are left, those
 * that are transparent, a link to each round's texture reads and, if the draw computes them, four depths.
 */
final class ShadingLog {
    private static final int LINK_BYTES = Integer.BYTES;
    private static final int OUTCOME = LINK_BYTES;
    private static final int ROUNDS = OUTCOME + 1;
    private static final int OPAQUE = 0xFF00_0000;

    final Track track;

    /** For each of a quad's four samples and each quad of the frame, the last entry; 0 before the first. */
    private int[] lastEntries = {};

    ShadingLog(Track track) {
        this.track = track;
    }

    /** Shading changes nothing that a stage would notice in other draws, and they need no entries. */
    static boolean covers(DrawState state) {
        return state.shading.rounds > 0 || state.shading.discards || state.shading.writesDepth || state.output.blends;
    }

    /** Gives a quad that is about to be shaded its entry. */
    void open(Quad quad, Size samples) {
        int across = Bits.divideUp(samples.width(), 2);
        int down = Bits.divideUp(samples.height(), 2);
        if (lastEntries.length == 0) {
            track.reserve((long) Quad.SAMPLES * across * down * LINK_BYTES);
            lastEntries = new int[Quad.SAMPLES * across * down];
        }
        int chain = (Integer.numberOfTrailingZeros(quad.mask) * down + (quad.y >> 1)) * across + (quad.x >> 1);
        track.follow(lastEntries[chain] == 0 ? chain * LINK_BYTES : lastEntries[chain]);
        Shading shading = quad.state.shading;
        quad.bookmark = track.skip(depths(shading) + (shading.writesDepth ? Quad.SAMPLES * Integer.BYTES : 0));
        lastEntries[chain] = quad.bookmark;
    }

    /** Goes to the reads of the round that the quad is in. */
    void openRound(Quad quad) {
        track.follow(quad.bookmark + ROUNDS + quad.round * LINK_BYTES);
    }

    /** Passes the outcome of a quad that has been shaded. Of a colour, a replay knows only whether its alpha is 0. */
    void close(Quad quad) {
        int transparent = track.isRecording() ? Blender.transparent(quad) : 0;
        int outcome = track.passByteAt(quad.bookmark + OUTCOME, transparent << Quad.SAMPLES | quad.mask);
        quad.mask = outcome & Quad.ALL;
        for (int sample = 0; sample < Quad.SAMPLES && !track.isRecording(); sample++) {
            quad.color[sample] = (outcome >> (Quad.SAMPLES + sample) & 1) == 0 ? OPAQUE : 0;
        }
        for (int sample = 0; sample < Quad.SAMPLES && quad.state.shading.writesDepth; sample++) {
            int at = quad.bookmark + depths(quad.state.shading) + sample * Integer.BYTES;
            quad.depth[sample] = Integer.toUnsignedLong(track.passIntAt(at, (int) quad.depth[sample]));
        }
    }

    private static int depths(Shading shading) {
        return ROUNDS + shading.rounds * LINK_BYTES;
    }
}
