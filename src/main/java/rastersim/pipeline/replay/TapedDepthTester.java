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
        int outcome = track.isRecording() ? record(quad) : track.playByte();
        quad.mask = outcome & Quad.ALL;
        return outcome >> Quad.SAMPLES;
    }

    private int record(Quad quad) {
        return track.passByte(super.test(quad) << Quad.SAMPLES | quad.mask);
    }
}
