package rastersim.pipeline.replay;

import rastersim.datapath.Quad;
import rastersim.datapath.output.DepthTester;
import rastersim.pipeline.part.Chip;

/** For each quad that one stage tests: the samples that pass, and those whose stencil is written. */
final class TapedDepthTester extends DepthTester {
    private final Track track;

    TapedDepthTester(Chip chip, Track track) {
        super(chip.target());
        this.track = track;
    }

    @Override
    public int test(Quad quad) {
        int newStencil = track.isRecording() ? super.test(quad) : 0;
        quad.mask = track.pass(quad.mask, Quad.SAMPLES);
        return quad.state.output.usesStencil ? track.pass(newStencil, Quad.SAMPLES) : 0;
    }
}
