package rastersim.clock;

/**
 * The working part of a stage, with the FIFO that it feeds. An item occupies the unit's entry for some cycles, its
 * initiation interval; a reader with room can pop the result {@code latency} cycles after the last of them. While a
 * finished result finds the FIFO full, nothing enters.
 */
public final class PipelinedUnit<T> {
    private static final long NEVER = Long.MAX_VALUE;

    private final Clock clock;
    private final Fifo<T> output;
    private final int latency;

    /** When each result in the unit is finished, by serial number. */
    private final long[] dueAt;

    private int issued;
    private int retired;
    private long oldestDueAt = NEVER;
    private long occupiedUntil;
    private boolean backedUp;

    public PipelinedUnit(Clock clock, Fifo<T> output, int latency) {
        this.clock = clock;
        this.output = output;
        this.latency = latency;
        dueAt = new long[Integer.highestOneBit(latency) * 2];
    }

    /** Moves a finished result to the FIFO. A stage calls this first in every tick. */
    public void retire() {
        backedUp = isResultDue() && !push();
    }

    /** Whether the unit can take work in this cycle. */
    public boolean isReady() {
        return !backedUp && clock.now() >= occupiedUntil;
    }

    /** What the unit does while it is not ready. */
    public Activity activity() {
        return clock.now() < occupiedUntil ? Activity.BUSY : Activity.BLOCKED;
    }

    /** Where the next result goes; it holds some earlier item's values. */
    public T slot() {
        return output.slot();
    }

    /** Pops an item and makes it the next result. */
    public void adopt(FifoReader<T> input) {
        output.fill(input.take(output.slot()));
    }

    /** Starts work of that many cycles whose result is {@link #slot}. */
    public Activity issue(int cycles) {
        int delay = (cycles - 1) + (latency - 1);
        output.stage();
        if (delay == 0 && !output.isFull()) {
            output.pushStaged();
        } else {
            long due = clock.now() + delay;
            if (issued == retired) oldestDueAt = due;
            dueAt[issued++ & (dueAt.length - 1)] = due;
            if (delay > 0) clock.wakeIn(delay);
        }
        return occupy(cycles);
    }

    /** Starts work of that many cycles that gives no result. */
    public Activity occupy(int cycles) {
        occupiedUntil = clock.now() + cycles;
        clock.wakeIn(cycles);
        return Activity.BUSY;
    }

    public long results() {
        return output.pushes();
    }

    private boolean isResultDue() {
        return oldestDueAt <= clock.now();
    }

    private boolean push() {
        if (output.isFull()) return false;
        output.pushStaged();
        oldestDueAt = ++retired == issued ? NEVER : dueAt[retired & (dueAt.length - 1)];
        if (isResultDue()) clock.wakeIn(1);
        return true;
    }
}
