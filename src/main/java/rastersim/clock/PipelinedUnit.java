package rastersim.clock;

/**
 * The working part of a stage, with the FIFO that it feeds. An item occupies the unit's entry for some cycles, its
 * initiation interval; a reader with room can pop the result {@code latency} cycles after the last of them. While a
 * finished result finds the FIFO full, nothing enters.
 */
public final class PipelinedUnit<T> {
    private final Clock clock;
    private final Fifo<T>.Writer output;
    private final int latency;
    private final Timer entry;
    private final long[] dueAt;
    private int issued;
    private int retired;
    private boolean backedUp;

    public PipelinedUnit(Clock clock, Fifo<T>.Writer output, int latency) {
        this.clock = clock;
        this.output = output;
        this.latency = latency;
        entry = new Timer(clock);
        dueAt = new long[Integer.highestOneBit(latency) * 2];
    }

    /** Moves a finished result to the FIFO. A stage calls this first in every tick. */
    public void retire() {
        backedUp = false;
        if (isResultDue(clock.now())) {
            backedUp = output.isFull();
            if (!backedUp) push();
        }
    }

    /** Whether the unit can take work in this cycle. */
    public boolean isReady() {
        return !backedUp && !entry.isRunning();
    }

    /** What the unit does while it is not ready. */
    public Activity activity() {
        return entry.isRunning() ? Activity.BUSY : Activity.BLOCKED;
    }

    /** Where the next result goes; it holds some earlier item's values. */
    public T slot() {
        return output.slot();
    }

    /** Makes an item of the caller's the next result, and returns a spare slot for it. */
    public T exchange(T next) {
        return output.exchange(next);
    }

    /** Pops an item and makes it the next result. */
    public void adopt(Fifo<T>.Reader input) {
        exchange(input.take(slot()));
    }

    /** Starts work of that many cycles whose result is {@link #slot}. */
    public Activity issue(int cycles) {
        long due = clock.now() + (cycles - 1) + (latency - 1);
        boolean alone = issued == retired;
        output.stage();
        dueAt[issued++ & (dueAt.length - 1)] = due;
        if (due > clock.now()) {
            clock.wakeAt(due);
        } else if (alone && !output.isFull()) {
            push();
        }
        return occupy(cycles);
    }

    /** Starts work of that many cycles that gives no result. */
    public Activity occupy(int cycles) {
        entry.start(cycles);
        return Activity.BUSY;
    }

    public long results() {
        return output.pushes();
    }

    private boolean isResultDue(long cycle) {
        return issued != retired && dueAt[retired & (dueAt.length - 1)] <= cycle;
    }

    private void push() {
        output.pushStaged();
        retired++;
        if (isResultDue(clock.now())) clock.wakeAt(clock.now() + 1);
    }
}
