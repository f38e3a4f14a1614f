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
        clock.paths().expectLatency(latency);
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
        int delay = (cycles - 1) + (latency - 1);
        if (delay == 0 && output.isOpen(now)) output.push(result, now, 0);
        else hold(result, now, delay);
        return occupy(cycles);
    }

    private void hold(T result, long now, int delay) {
        if (oldestDueAt == Alarms.NEVER) {
            oldest = result;
            oldestDueAt = now + delay;
            setAlarm(now);
        } else {
            result.dueAt = now + delay;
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
        occupiedUntil = clock.now() + cycles;
        clock.occupy(cycles);
        return Activity.BUSY;
    }

    /** How many results have gone into the FIFO. */
    public long results() {
        return output.pushes();
    }

    @SuppressWarnings("unchecked") // Only a T is ever issued.
    private boolean retire(long now) {
        if (!output.isOpen(now)) {
            output.sleep();
            return false;
        }
        // A result that was held up follows whatever let the unit go on.
        int sinceWork = latency - 1;
        if (oldestDueAt < now) {
            clock.moved(output.waits);
            sinceWork = 0;
        }
        Queued result = Objects.requireNonNull(oldest);
        output.push((T) result, now, sinceWork);
        if (newest == null) {
            oldestDueAt = Alarms.NEVER;
        } else {
            oldest = Objects.requireNonNull(result.next);
            oldestDueAt = oldest.dueAt;
            if (oldest == newest) newest = null;
            setAlarm(now);
        }
        return true;
    }
}
