package rastersim.clock;

/**
 * The working part of a stage, with the FIFO that it feeds. An item occupies the unit's entry for some cycles, its
 * initiation interval; a reader with room can pop the result {@code latency} cycles after the last of them. While a
 * finished result finds the FIFO full, nothing enters.
 */
public final class PipelinedUnit<T> {
    private final Clock clock;
    private final FifoWriter<T> output;
    private final int latency;
    // By serial number: each result in the unit, and when it is finished.
    private final Object[] results;
    private final long[] dueAt;

    private int issued;
    private int retired;
    private long oldestDueAt = Alarms.NEVER;
    private long occupiedUntil;

    public PipelinedUnit(Clock clock, FifoWriter<T> output, int latency) {
        this.clock = clock;
        this.output = output;
        this.latency = latency;
        clock.paths().expectLatency(latency);
        dueAt = new long[Integer.highestOneBit(latency) * 2];
        results = new Object[dueAt.length];
    }

    /** Moves a finished result to the FIFO, and returns whether work can enter. A stage starts every tick with it. */
    public boolean advance() {
        boolean backedUp = oldestDueAt <= clock.now() && !retire();
        return !backedUp && clock.now() >= occupiedUntil;
    }

    /** What the unit does while no work can enter. */
    public Activity activity() {
        return clock.now() < occupiedUntil ? Activity.BUSY : Activity.BLOCKED;
    }

    /** Starts work of that many cycles that gives this result. */
    public Activity issue(T result, int cycles) {
        int delay = (cycles - 1) + (latency - 1);
        if (delay == 0 && output.awaitRoom()) {
            output.push(result);
        } else {
            hold(result, delay, cycles);
        }
        return occupy(cycles);
    }

    private void hold(T result, int delay, int cycles) {
        long due = clock.now() + delay;
        if (issued == retired) oldestDueAt = due;
        dueAt[issued & (dueAt.length - 1)] = due;
        results[issued++ & (results.length - 1)] = result;
        if (delay > 0 && delay != cycles) clock.wakeIn(delay);
    }

    /** Starts work of that many cycles that gives no result. */
    public Activity occupy(int cycles) {
        occupiedUntil = clock.now() + cycles;
        clock.occupy(cycles);
        return Activity.BUSY;
    }

    /** How many results have gone into the FIFO. */
    public long results() {
        return output.pushes();
    }

    @SuppressWarnings("unchecked") // Only a T is ever stored.
    private boolean retire() {
        if (!output.awaitRoom()) return false;
        // A result that was held up follows whatever let the unit go on.
        boolean late = oldestDueAt < clock.now();
        if (late) clock.moved();
        output.push((T) results[retired & (results.length - 1)], late ? 0 : latency - 1);
        oldestDueAt = ++retired == issued ? Alarms.NEVER : dueAt[retired & (dueAt.length - 1)];
        if (oldestDueAt <= clock.now()) clock.wakeIn(1);
        return true;
    }
}
