package rastersim.pipeline.backend;

import rastersim.datapath.AttributePlanes;
import rastersim.datapath.DrawState;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.count.PixelCounts;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Packet;

/** Takes quads through the segments of their shading, and counts each when it is done. */
final class ShadingSteps {
    private final FragmentShader shader;
    private final Counters counters;
    private final PixelCounts pixels;

    ShadingSteps(Chip chip) {
        shader = chip.arithmetic().fragmentShader(chip);
        counters = chip.counters();
        pixels = chip.pixels();
    }

    /**
     * How often a draw's quads come back to the fragment stage. A program goes on there after every round of reads. The
     * fixed function comes back only for further passes, as its combiners follow the filter in the texture stage.
     */
    static int returns(DrawState state) {
        int rounds = state.shading.rounds;
        return rounds == 0 || state.fragment().program() != null ? rounds : rounds - 1;
    }

    void start(AttributePlanes planes, Packet<Quad> packet) {
        Quad quad = packet.work;
        packet.unshadedMask = quad.mask;
        pixels.shade(quad);
        counters.add(Count.QUADS_SHADED, 1, quad);
        note(packet, shader.start(planes, quad));
    }

    /** The quad has its texels. */
    void resume(Packet<Quad> packet) {
        note(packet, shader.resume(packet.work));
    }

    private void note(Packet<Quad> packet, boolean wantsTexels) {
        packet.wantsTexels = wantsTexels;
        if (wantsTexels) return;
        counters.addFragments(Count.FRAGMENTS_SHADED, packet.work, packet.unshadedMask);
        counters.addFragments(Count.FRAGMENTS_DISCARDED, packet.work, packet.unshadedMask & ~packet.work.mask);
    }
}
