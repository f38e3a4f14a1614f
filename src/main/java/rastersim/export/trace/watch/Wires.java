package rastersim.export.trace.watch;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.clock.Stage;

/**
 * Turns the clock's events into levels, as a logic analyser would see them: each stage's activity and each FIFO's
 * occupancy and strobes, once a cycle is complete. So its readers cannot tell the order of events within a cycle.
 */
public final class Wires implements Recorder {
    /** Reads the levels in the traced cycles. */
    public interface Reader {
        /** The levels hold from this cycle until the next call. The first call is for the first traced cycle. */
        void sample(long cycle);

        /** The first cycle that is not traced. Called once, even if nothing was sampled. */
        void end(long cycle);
    }

    public final List<Stage> stages;
    public final List<Fifo<?>> fifos;

    // By the index of the stage or FIFO. Occupancy is that at the start of the cycle.
    public final Activity[] activity;
    public final int[] occupancy;
    public final boolean[] push;
    public final boolean[] pop;

    private final IdentityHashMap<Object, Integer> indices = new IdentityHashMap<>();
    private final CycleRange range;
    private final List<Reader> readers;

    /** The cycle whose events are being gathered. */
    private long current;

    public Wires(List<Stage> stages, List<Fifo<?>> fifos, CycleRange range, List<Reader> readers) {
        this.stages = stages;
        this.fifos = fifos;
        this.range = range;
        this.readers = readers;
        activity = new Activity[stages.size()];
        Arrays.fill(activity, Activity.STARVED);
        occupancy = new int[fifos.size()];
        push = new boolean[fifos.size()];
        pop = new boolean[fifos.size()];
        for (int i = 0; i < stages.size(); i++) indices.put(stages.get(i), i);
        for (int i = 0; i < fifos.size(); i++) indices.put(fifos.get(i), i);
    }

    @Override
    public void stageChanged(long cycle, Stage stage, Activity next) {
        advanceTo(cycle);
        activity[indexOf(stage)] = next;
    }

    @Override
    public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
        advanceTo(cycle);
        push[indexOf(fifo)] = true;
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
        advanceTo(cycle);
        pop[indexOf(fifo)] = true;
    }

    @Override
    public void finish(long cycles) {
        advanceTo(cycles);
        for (Reader reader : readers) reader.end(Math.min(cycles, range.to()));
    }

    private void advanceTo(long cycle) {
        if (cycle == current) return;
        show(current, current + 1);
        for (int i = 0; i < occupancy.length; i++) {
            occupancy[i] += (push[i] ? 1 : 0) - (pop[i] ? 1 : 0);
            push[i] = false;
            pop[i] = false;
        }
        if (cycle > current + 1) show(current + 1, cycle);
        current = cycle;
    }

    private void show(long start, long end) {
        if (!range.overlaps(start, end)) return;
        for (Reader reader : readers) reader.sample(Math.max(start, range.from()));
    }

    private int indexOf(Object part) {
        return Objects.requireNonNull(indices.get(part));
    }
}
