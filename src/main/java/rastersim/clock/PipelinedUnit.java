package rastersim.clock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.RoomWait;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Tally;

/**
 * The working part of a stage, with the FIFO that it feeds. An item occupies the unit's entry for some cycles, its
 * initiation interval; a reader with room can pop the result {@code latency} cycles after the last of them. While a
 * finished result finds the FIFO full, nothing enters.
 *
 * <p>A result that is sure of a slot books it for the cycle in which it will get there, so the host need not come back
 * to it. The unit holds only the others.
 */
public final class PipelinedUnit<T extends Queued> {
    private final Clock clock;
    private final FifoWriter<T> output;

    /** The output's, one load nearer for the host. */
    private final RoomWait room;

    private final int latency;
    private final Tally steps;

    /** The results that it holds are linked from this one on. Null while it holds none. */
    private @Nullable Queued oldest;

    /** Null unless there are several. */
    private @Nullable Queued newest;

    /** When the oldest is finished and has none before it. */
    private long retiresAt = Alarms.NEVER;

    private long occupiedUntil;

    /** The last cycle in which it found that it would be backed up in the next. */
    private long backedUpAt = -1;

    /** Its stage's, once it has been held up. */
    private @Nullable Strand strand;

    public PipelinedUnit(Clock clock, FifoWriter<T> output, int latency) {
        this.clock = clock;
        this.output = output;
        room = output.waits;
        this.latency = latency;
        steps = clock.paths().steps();
        output.reader.waits.expectLatency(latency);
    }

    /** Moves a finished result to the FIFO, and returns whether work can enter. A stage starts every tick with it. */
    public boolean advance() {
        long now = clock.now();
        boolean backedUp = retiresAt <= now && !retire(now);
        return !backedUp && now >= occupiedUntil;
    }

    /** What the unit does while no work can enter. */
    public Activity activity() {
        return clock.now() < occupiedUntil ? Activity.BUSY : Activity.BLOCKED;
    }

    /** Starts work of that many cycles that gives this result. */
    public Activity issue(T result, int cycles) {
        result.dueAt = clock.now() + (cycles + latency - 2);
        if (oldest != null || !output.book(result)) hold(result);
        return occupy(cycles);
    }

    private void hold(T result) {
        if (oldest != null) {
            (newest == null ? oldest : newest).next = result;
            newest = result;
        } else if (result.dueAt == clock.now() && output.isOpen(clock.now())) {
            output.pushFinished(result);
        } else {
            waitWith(result);
        }
    }

    /** Starts work of that many cycles that gives no result. */
    public Activity occupy(int cycles) {
        if (cycles > 1) {
            occupiedUntil = clock.now() + cycles;
            if (backedUpAt == clock.now()) clock.rideOutBackUp();
        }
        clock.occupy(cycles, steps);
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
        Queued result = Objects.requireNonNull(oldest);
        if (strand == null) strand = clock.strand();
        if (result.dueAt < now) strand.catchUp(now, room);
        output.pushFinished((T) result);
        while (newest != null) {
            result = Objects.requireNonNull(result.next);
            if (result == newest) newest = null;
            if (!output.book((T) result)) {
                waitWith(result);
                return true;
            }
        }
        oldest = null;
        retiresAt = Alarms.NEVER;
        return true;
    }

    /** Makes a result the oldest, and has the stage woken to retire it. */
    private void waitWith(Queued result) {
        long now = clock.now();
        oldest = result;
        retiresAt = Math.max(result.dueAt, output.usedAt + 1);
        if (retiresAt > now + 1) {
            clock.wakeIn(retiresAt - now);
        } else if (!output.isShut() || !clock.looksAhead()) {
            clock.wakeIn(1);
        } else {
            output.opening.await();
            if (occupiedUntil > now + 1) return;
            backedUpAt = now;
            clock.backUp();
        }
    }
}
