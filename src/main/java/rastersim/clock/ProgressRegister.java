package rastersim.clock;

import org.jspecify.annotations.Nullable;
import rastersim.clock.path.Awaited;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;

/** A register that only counts up, for one stage to tell others how far it is. A write shows in the next cycle. */
public final class ProgressRegister {
    private final Clock clock;
    private final Signal advanced;
    private long value;
    private long valueBefore;
    private long writtenAt = -1;
    private long writtenBefore = -1;
    private int writer;
    private int writerBefore;
    private final Awaited inOrder = new Wait(null);

    /** The description completes "waits for ...". */
    public ProgressRegister(Clock clock, String description) {
        this.clock = clock;
        advanced = new Signal(clock, description);
    }

    public void advanceTo(long next) {
        if (next < value) {
            throw new IllegalStateException(advanced.description() + " went back in cycle " + clock.now());
        }
        if (writtenAt != clock.now()) {
            valueBefore = value;
            writtenBefore = writtenAt;
            writerBefore = writer;
        }
        writer = clock.turn();
        writtenAt = clock.now();
        value = next;
        advanced.raise();
    }

    /** A wait for it is a hazard of the stage that asks. */
    public boolean hasReached(long wanted) {
        return hasReached(wanted, inOrder);
    }

    /** For {@link #hasReached(long, Awaited)}, where a wait is for room. */
    public Awaited asRoom(Cause room) {
        return new Wait(room);
    }

    public boolean hasReached(long wanted, Awaited as) {
        if ((writtenAt == clock.now() ? valueBefore : value) >= wanted) return true;
        clock.await(as);
        if (value >= wanted) advanced.awaitIn(1);
        else advanced.await();
        return false;
    }

    private final class Wait extends Awaited {
        private final @Nullable Cause room;

        Wait(@Nullable Cause room) {
            this.room = room;
        }

        @Override
        public boolean endsWait(Strand reader, long now) {
            if (writtenAt != now - 1 && writtenBefore != now - 1) return false;
            // The reader itself may have written since.
            Trail trail = clock.strandOf(writtenAt == now ? writerBefore : writer);
            if (room == null) reader.resume(now, trail, reader.hazard().number(), 0);
            else reader.resume(now, trail, room.number(), now - reader.waitingSince());
            return true;
        }
    }
}
