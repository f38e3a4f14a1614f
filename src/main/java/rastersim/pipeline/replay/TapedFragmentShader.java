package rastersim.pipeline.replay;

import rastersim.command.Size;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.FragmentShader;
import rastersim.pipeline.part.Chip;

/** Opens a quad's entry in the log as its shading starts, and closes it as that ends. */
final class TapedFragmentShader extends FragmentShader {
    private final ShadingLog log;
    private final Size samples;

    TapedFragmentShader(Chip chip, ShadingLog log) {
        super(chip.precision(), chip.saturations(), chip.target());
        this.log = log;
        samples = chip.target().samples();
    }

    @Override
    public boolean start(AttributePlanes planes, Quad quad) {
        boolean logged = ShadingLog.covers(quad.state);
        if (logged) log.open(quad, samples);
        if (log.track.isRecording()) super.start(planes, quad);
        else quad.round = 0;
        return logged && goesOn(quad);
    }

    @Override
    public boolean resume(Quad quad) {
        if (log.track.isRecording()) super.resume(quad);
        else quad.round++;
        return goesOn(quad);
    }

    private boolean goesOn(Quad quad) {
        if (quad.round < quad.state.shading.rounds) return true;
        log.close(quad);
        return false;
    }
}
