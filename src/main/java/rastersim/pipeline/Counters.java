package rastersim.pipeline;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Clock;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;

/** The running total of each {@link Count}. */
final class Counters {
    private final Clock clock;
    private final long[] totals = new long[Count.values().length];
    private @Nullable PipelineProbe probe;

    Counters(Clock clock) {
        this.clock = clock;
    }

    void attach(PipelineProbe watcher) {
        probe = watcher;
    }

    void add(Count count, long amount, @Nullable Work work) {
        totals[count.ordinal()] += amount;
        if (probe != null && amount != 0) probe.counted(clock.now(), count, amount, work);
    }

    void addFragments(Count count, Quad quad, int samples) {
        totals[count.ordinal()] += Integer.bitCount(samples);
        if (probe != null && samples != 0) probe.countedFragments(clock.now(), count, quad, samples);
    }

    long[] snapshot() {
        return totals.clone();
    }
}
