package rastersim.clock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The working part of a stage, with the FIFO that it feeds. An item occupies the unit's entry for some cycles, its
 * initiation interval; a reader with room can pop the result {@code latency} cycles after the last of them. While a
 * finished result finds the FIFO full, nothing enters.
 */
public final class PipelinedUnit<T extends Queued> {
    private final Clock clock;
    private final FifoWriter<T> output;
    private final int latency;

    /** The results in the unit are linked from this one on. It means nothing while the unit is empty. */
    private @Nullable Queued oldest;

    /** Null unless there are several. */
    private @Nullable Queued newest;

    private long oldestDueAt = Alarms.NEVER;
    private long occupiedUntil;

    public PipelinedUnit(Clock clock, FifoWriter<T> output, int latency) {
        this.clock = clock;
        this.output = output;
        this.latency = latency;
        output.reader.waits.expectLatency(latency);
    }

    /** Moves a finished result to the FIFO, and returns whether work can enter. A stage starts every tick with it. */
    public boolean advance() {
        long now = clock.now();
        boolean backedUp = oldestDueAt <= now && !retire(now);
        return !backedUp && now >= occupiedUntil;
    }

    /** What the unit does while no work can enter. */
    public Activity activity() {
        return clock.now() < occupiedUntil ? Activity.BUSY : Activity.BLOCKED;
    }

    /** Starts work of that many cycles that gives this result. */
    public Activity issue(T result, int cycles) {
        long now = clock.now();
        long due = now + (cycles - 1) + (latency - 1);
        if (oldestDueAt == Alarms.NEVER && canBook(due, now)) output.pushAt(due, result, false);
        else hold(result, due, now);
        return occupy(cycles);
    }

    /** A result that is sure of its slot is handed over at once, for the cycle in which it is due. */
    private boolean canBook(long due, long now) {
        return output.isOpen(due) && (clock.looksAhead() || due == now);
    }

    private void hold(T result, long due, long now) {
        if (oldestDueAt == Alarms.NEVER) {
            oldest = result;
            oldestDueAt = due;
            setAlarm(now);
        } else {
            result.dueAt = due;
            Objects.requireNonNull(newest == null ? oldest : newest).next = result;
            newest = result;
        }
    }

    /** For the oldest result. */
    private void setAlarm(long now) {
        if (oldestDueAt > now + 1) {
            clock.wakeIn(oldestDueAt - now);
        } else if (output.isShut()) {
            clock.backUp(output.opening);
        } else {
            clock.wakeIn(1);
        }
    }

    /** Starts work of that many cycles that gives no result. */
    public Activity occupy(int cycles) {
        if (cycles > 1) occupiedUntil = clock.now() + cycles;
        clock.occupy(cycles);
        return Activity.BUSY;
    }

    /** How many results have gone into the FIFO. */
    public long results() {
        return output.meter().pushes();
    }

    @SuppressWarnings("unchecked") // Only a T is ever issued.
    private boolean retire(long now) {
        if (!output.isOpen(now)) {
            output.sleep();
            return false;
        }
        boolean heldUp = oldestDueAt < now;
        if (heldUp) clock.strand().catchUp(now, output.waits);
        long cycle = now;
        do {
            Queued result = Objects.requireNonNull(oldest);
            if (newest == null) {
                oldestDueAt = Alarms.NEVER;
            } else {
                oldest = Objects.requireNonNull(result.next);
                oldestDueAt = oldest.dueAt;
                if (oldest == newest) newest = null;
            }
            output.pushAt(cycle, (T) result, heldUp);
            if (oldestDueAt == Alarms.NEVER) return true;
            cycle = oldestDueAt;
        } while (canBook(cycle, now));
        setAlarm(now);
        return true;
    }
}
