package rastersim.pipeline.part;

import rastersim.command.Size;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.FramebufferSettings;
import rastersim.datapath.Box;
import rastersim.fixed.Bits;

/** The bands of rows in which a frame is drawn if it is larger than the on-chip buffers, and the one in hand. */
public final class Strips {
    private final Size samples;
    private final int rows;
    private final Box area = new Box();
    private boolean holdsEarlierWork;

    Strips(Config config, Size samples) {
        this.samples = samples;
        rows = rows(config, samples);
        select(0, false);
    }

    /** How many rows fit: all, or else an even number, so that no quad is split. */
    public static int rows(Config config, Size samples) {
        boolean onChip = config.get(FramebufferSettings.COLOR) == Residence.ON_CHIP
                || config.get(FramebufferSettings.DEPTH) == Residence.ON_CHIP;
        int room = config.get(FramebufferSettings.CHIP_PIXELS);
        return !onChip || room == 0 || room / samples.width() >= samples.height()
                ? samples.height()
                : room / samples.width() & ~1;
    }

    public int count() {
        return Bits.divideUp(samples.height(), rows);
    }

    /** Between cycles, with the pipeline empty. */
    public void select(int strip, boolean drawnBefore) {
        area.set(0, strip * rows, samples.width(), Math.min(samples.height(), (strip + 1) * rows));
        holdsEarlierWork = drawnBefore;
    }

    public Box area() {
        return area;
    }

    public boolean startsCleared() {
        return !holdsEarlierWork;
    }

    /** Whether the strip in hand starts from what is in memory, because the chip has held others since it was drawn. */
    public boolean needsLoad() {
        return holdsEarlierWork && count() > 1;
    }
}
