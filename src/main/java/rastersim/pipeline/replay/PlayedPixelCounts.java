package rastersim.pipeline.replay;

import java.util.Iterator;
import rastersim.datapath.Quad;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.PixelCounts;
import rastersim.pipeline.count.Totals;

/** The counts of the run that was recorded. A frame's first quad is said to cover all the pixels that the frame did. */
final class PlayedPixelCounts extends PixelCounts {
    private final Iterator<Totals> frames;
    private final int[] shaded;
    private int uncounted;

    PlayedPixelCounts(RunResult recorded) {
        super(Tape.NO_FRAME, Tape.NO_FRAME);
        frames = recorded.frames().iterator();
        shaded = recorded.lastFrame().shaded();
    }

    @Override
    public void startFrame() {
        uncounted = (int) frames.next().get(Count.PIXELS_COVERED);
    }

    @Override
    public void shade(Quad quad) {}

    @Override
    public int write(Quad quad) {
        int covered = uncounted;
        uncounted = 0;
        return covered;
    }

    @Override
    public int[] shaded() {
        return shaded;
    }
}
