package rastersim.pipeline.replay;

import org.jspecify.annotations.Nullable;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.TexelObserver;
import rastersim.datapath.texture.TextureUnit;
import rastersim.memory.store.LineList;
import rastersim.pipeline.part.Chip;

/** For each round of a quad's reads: the samples that it takes, and its lines, each as a step from the one before. */
final class TapedTextureUnit extends TextureUnit {
    private final LineList lines;
    private final ShadingLog log;

    TapedTextureUnit(Chip chip, @Nullable TexelObserver observer, LineList lines, ShadingLog log) {
        super(chip.precision(), observer);
        this.lines = lines;
        this.log = log;
    }

    @Override
    public void address(Quad quad) {
        Track track = log.track;
        if (track.isRecording()) super.address(quad);
        log.openRound(quad);
        quad.textureSamples = track.passNumber(quad.textureSamples);
        int count = track.passNumber(lines.size());
        long line = 0;
        for (int i = 0; i < count; i++) {
            line += track.passNumber(track.isRecording() ? lines.get(i) - line : 0);
            if (!track.isRecording()) lines.add(line);
        }
    }

    @Override
    public void filter(Quad quad) {
        if (log.track.isRecording()) super.filter(quad);
    }
}
