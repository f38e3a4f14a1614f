package rastersim.pipeline.count;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Clock;
import rastersim.command.Clear;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Rasterizer;

/** The running total of each {@link Count}. */
public final class Counters {
    private final Clock clock;
    private final long[] totals = new long[Count.values().length];
    private @Nullable PipelineProbe probe;
    private @Nullable PipelineProbe walkProbe;

    public Counters(Clock clock) {
        this.clock = clock;
    }

    public void attach(PipelineProbe watcher) {
        probe = watcher;
    }

    public void attachToWalks(PipelineProbe watcher) {
        walkProbe = watcher;
    }

    public void add(Count count, long amount, @Nullable Work work) {
        totals[count.ordinal()] += amount;
        if (probe != null && amount != 0) probe.counted(clock.now(), count, amount, work);
    }

    public void addFragments(Count count, Quad quad, int samples) {
        totals[count.ordinal()] += Integer.bitCount(samples);
        if (probe != null && samples != 0) probe.countedFragments(clock.now(), count, quad, samples);
    }

    public void walking(Rasterizer rasterizer) {
        if (walkProbe != null) walkProbe.walking(clock.now(), rasterizer);
    }

    public void clearIssued(Clear clear, long nextPrimitive) {
        if (probe != null) probe.clearIssued(clock.now(), clear, nextPrimitive);
    }

    public void colorCleared() {
        if (probe != null) probe.colorCleared(clock.now());
    }

    public void depthCleared() {
        if (probe != null) probe.depthCleared(clock.now());
    }

    public long[] snapshot() {
        return totals.clone();
    }
}
