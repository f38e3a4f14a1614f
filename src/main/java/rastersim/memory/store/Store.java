package rastersim.memory.store;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.ProgressRegister;
import rastersim.clock.path.Awaited;
import rastersim.clock.path.Cause;

/**
 * Data that is asked for ahead of its use. One stage claims what an item needs; the item waits in a FIFO, which is what
 * hides memory's latency; a later stage uses the data and releases it. Claims are released in the order they were made.
 */
public abstract class Store {
    private final ProgressRegister released;

    /** A wait for one of its places. That is a hazard, unless a setting gives their number. */
    private @Nullable Awaited room;

    /** How many claims have been made. */
    long claims;

    /** Why the last claim failed. */
    Activity stall = Activity.MEMORY;

    Store(Clock clock, String what) {
        released = new ProgressRegister(clock, "a later stage to release " + what);
    }

    /**
     * What a stage does while its claim fails. Room that the items ahead hold is back-pressure, like a full FIFO; if
     * those items wait for memory, the stage that holds them shows it.
     */
    public final Activity stall() {
        return stall;
    }

    public final void chargeWaitsTo(Cause lack) {
        room = released.asRoom(lack);
    }

    /** Whether a claim's data is there. */
    public abstract boolean hasArrived(Claim claim);

    /** Whether all earlier claims have been released. */
    public final boolean isOldest(Claim claim) {
        return isReleased(claim.serial - 1);
    }

    /** Whether all claims have been released. */
    public final boolean isIdle() {
        return isReleased(claims);
    }

    public void release(Claim claim) {
        if (claim.serial != Claim.NONE) released.advanceTo(claim.serial);
    }

    final boolean isReleased(long serial) {
        return released.hasReached(serial);
    }

    /** The same, for a claim whose place is wanted. */
    final boolean isVacated(long serial) {
        return room == null ? isReleased(serial) : released.hasReached(serial, room);
    }

    /** Notes why a claim fails, and returns false. */
    final boolean fail(Activity why) {
        stall = why;
        return false;
    }
}
