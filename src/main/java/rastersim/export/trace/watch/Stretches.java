package rastersim.export.trace.watch;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;

/** Finds each stage's stretches of one activity, and hands them on in order of their end, then of the pipeline. */
public final class Stretches implements Wires.Reader {
    /** Takes a stretch; {@code end} is exclusive. */
    public interface Sink {
        void add(int stage, long start, long end, Activity activity);
    }

    private final Wires wires;
    private final Sink sink;
    private final @Nullable Activity[] held;
    private final long[] since;

    public Stretches(Wires wires, Sink sink) {
        this.wires = wires;
        this.sink = sink;
        held = new Activity[wires.stages.size()];
        since = new long[held.length];
    }

    @Override
    public void sample(long cycle) {
        for (int stage = 0; stage < held.length; stage++) {
            if (held[stage] == wires.activity[stage]) continue;
            close(stage, cycle);
            held[stage] = wires.activity[stage];
            since[stage] = cycle;
        }
    }

    @Override
    public void end(long cycle) {
        for (int stage = 0; stage < held.length; stage++) close(stage, cycle);
    }

    private void close(int stage, long end) {
        Activity activity = held[stage];
        if (activity != null) sink.add(stage, since[stage], end, activity);
    }
}
