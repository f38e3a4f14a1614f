package rastersim.clock.path;

import org.jspecify.annotations.Nullable;

/**
 * The path that leads to what one stage is doing. It grows with the stage's work, at no cost to the host. After a wait
 * the stage takes over the path of whatever ended the wait, since nothing that it did before decided when that was.
 */
public final class Strand extends Trail {
    private static final long WORKING = Long.MAX_VALUE;

    // What every wait needs comes first, so that it lies together in the host's cache.
    private boolean inHazard;
    private boolean lacksRoom;

    /** While the stage waits: the cycle up to which the path is known. */
    private long since;

    // What it last asked for in vain. No stage waits for more things at once.
    private @Nullable Awaited latest;
    private @Nullable Awaited second;
    private @Nullable Awaited third;
    private @Nullable Awaited fourth;

    private final Cause hazard;
    private final Cause pause;

    // They mean something while it lacks room.
    private @Nullable Cause lacking;
    private long lackingSince;

    Strand(PathTracker paths, Stretches stretches, String stage, int memory) {
        super(stretches, paths.cause(Cause.Kind.WORK, stage), memory);
        hazard = paths.cause(Cause.Kind.HAZARD, stage);
        pause = paths.cause(Cause.Kind.PAUSE, stage);
    }

    public Cause hazard() {
        return hazard;
    }

    /**
     * The stage is busy from this cycle on. Here and in {@link #stall} a call that the compiler keeps apart comes last,
     * so that the clock need not save its registers on the way to it.
     */
    public void start(long now) {
        if (since < now && !endsUsualWait(now)) startAfterOtherWait(now);
        else since = WORKING;
    }

    private void startAfterOtherWait(long now) {
        endOtherWait(now);
        since = WORKING;
    }

    /** The stage waits from this cycle or the next on. */
    public void stall(long now, long from, boolean forEarlierWork) {
        if (since < now) stallAgain(now, from, forEarlierWork);
        else beginWait(from, forEarlierWork);
    }

    private void stallAgain(long now, long from, boolean forEarlierWork) {
        endWait(now);
        beginWait(from, forEarlierWork);
    }

    private void beginWait(long from, boolean forEarlierWork) {
        since = from;
        inHazard = forEarlierWork;
    }

    /** The stage, which has that turn, has asked for something in vain. */
    public void await(Awaited wanted, int turn) {
        if (latest != null) latest.latestOf = Awaited.NOBODY;
        wanted.latestOf = turn;
        if (wanted == latest) return;
        fourth = third;
        third = second;
        second = latest;
        latest = wanted;
    }

    /** The stage waits for room that it will make itself, once something else has come. */
    public void lack(long now, Cause room) {
        if (!lacksRoom) lackingSince = now;
        lacksRoom = true;
        lacking = room;
    }

    public long waitingSince() {
        return since;
    }

    /** Goes on from the path that another was on in an earlier cycle. The time since then is charged to a cause. */
    public void resume(long now, Trail other, long left, int cause, long relief) {
        resume(now, other.newest, Math.max(left, stretches.lastStop), cause, relief);
    }

    /** The same for the path that another was on in the last cycle. */
    public void resume(long now, Trail other, int cause, long relief) {
        resume(now, other.newest, now - 1, cause, relief);
    }

    void resume(long now, int from, long left, int cause, long relief) {
        if (!lacksRoom && !inHazard) turn(now, from, left, cause, relief);
        else resumeForReason(now, from, left, cause, relief);
        since = now;
    }

    /** The last cycle of a wait says why the stage had to wait for another at all. */
    private void resumeForReason(long now, int from, long left, int cause, long relief) {
        Cause reason = lacksRoom && lackingSince < now ? lacking : inHazard ? hazard : null;
        if (reason == null || left >= now) turn(now, from, left, cause, relief);
        else turn(now, stretches.add(from, left, cause, relief), now - 1, reason.number(), now - since);
        if (lackingSince < now) lacksRoom = false;
    }

    /** Ends the wait, if there was one. */
    public void catchUp(long now) {
        if (since < now) endWait(now);
    }

    /** Ends the wait if a FIFO has just let the stage's unit go on, even if the stage then waits for something else. */
    public void catchUp(long now, RoomWait room) {
        if (since < now) room.endsWait(this, now);
    }

    private void endWait(long now) {
        if (!endsUsualWait(now)) endOtherWait(now);
    }

    /** Most are for an item or for memory, and the host is quicker if it is told so. */
    private boolean endsUsualWait(long now) {
        if (latest instanceof ItemWait item) return item.endsWait(this, now);
        return latest instanceof Mark mark && mark.endsWait(this, now);
    }

    /** A wait that nothing else has ended was the stage's own. So is one of a cycle for a FIFO that was not full. */
    private void endOtherWait(long now) {
        boolean ended =
                (since == now - 1 && latest instanceof RoomWait room) ? room.endsWait(this, now) : endsAnyWait(now);
        if (ended) return;
        turn(now, newest, since, (inHazard ? hazard : pause).number(), 0);
        if (lackingSince < now) lacksRoom = false;
        since = now;
    }

    private boolean endsAnyWait(long now) {
        return ends(latest, now) || ends(second, now) || ends(third, now) || ends(fourth, now);
    }

    private boolean ends(@Nullable Awaited wanted, long now) {
        return wanted != null && wanted.mayEndWait(now) && wanted.endsWait(this, now);
    }

    /** Puts a mark on the path up to this cycle. */
    public void markHere(Mark mark, long now, long due) {
        catchUp(now);
        mark(mark, now, due);
    }

    @Override
    void restart(long now, Mark stop) {
        super.restart(now, stop);
        if (since != WORKING) since = now;
    }
}
