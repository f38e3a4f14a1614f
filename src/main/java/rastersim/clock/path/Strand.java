package rastersim.clock.path;

import org.jspecify.annotations.Nullable;

/**
 * The path that leads to what one stage is doing. It grows with the stage's work, at no cost to the host. After a wait
 * the stage takes over the path of whatever ended the wait, since nothing that it did before decided when that was.
 */
public final class Strand extends Trail {
    /** A stage waits for fewer things at once than this. */
    private static final int RECENT = 4;

    private static final long WORKING = Long.MAX_VALUE;

    private final Cause hazard;
    private final Cause pause;
    private final Tally steps;

    /** A ring of what it last asked for in vain. */
    private final @Nullable Awaited[] awaited = new Awaited[RECENT];

    private @Nullable Awaited latest;
    private int asked;
    private boolean inHazard;
    private @Nullable Cause lacking;
    private long lackingSince;

    /** While the stage waits: the cycle up to which the path is known. */
    private long since;

    Strand(PathTracker paths, Stretches stretches, String stage, int memory) {
        super(stretches, paths.cause(Cause.Kind.WORK, stage), memory);
        hazard = paths.cause(Cause.Kind.HAZARD, stage);
        pause = paths.cause(Cause.Kind.PAUSE, stage);
        steps = paths.tally(stage, "");
    }

    public Cause hazard() {
        return hazard;
    }

    /** All the stage's steps of more than one cycle. */
    public Tally steps() {
        return steps;
    }

    /** The stage is busy from this cycle on. It has caught up. */
    public void start() {
        since = WORKING;
    }

    /** The stage waits from this cycle on. It has caught up. */
    public void stall(long now, boolean forEarlierWork) {
        since = now;
        inHazard = forEarlierWork;
    }

    public void await(Awaited wanted) {
        if (wanted == latest) return;
        latest = wanted;
        awaited[++asked & (RECENT - 1)] = wanted;
    }

    /** The stage waits for room that it will make itself, once something else has come. */
    public void lack(long now, Cause room) {
        if (lacking == null) lackingSince = now;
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
        if (lacking == null && !inHazard) turn(now, from, left, cause, relief);
        else resumeForReason(now, from, left, cause, relief);
        since = now;
    }

    /** The last cycle of a wait says why the stage had to wait for another at all. */
    private void resumeForReason(long now, int from, long left, int cause, long relief) {
        Cause reason = lacking != null && lackingSince < now ? lacking : inHazard ? hazard : null;
        if (reason == null || left >= now) turn(now, from, left, cause, relief);
        else turn(now, stretches.add(from, left, cause, relief), now - 1, reason.number(), now - since);
        if (lackingSince < now) lacking = null;
    }

    /** Ends the wait, if there was one. */
    public void catchUp(long now) {
        if (since < now && !endsLatestWait(now)) endEarlierWait(now);
    }

    /** Ends the wait if a FIFO has just let the stage's unit go on, even if the stage then waits for something else. */
    public void catchUp(long now, RoomWait room) {
        if (since < now) room.endsWait(this, now);
    }

    /** Most are for a FIFO, and the host is quicker if it is told so. */
    private boolean endsLatestWait(long now) {
        if (latest instanceof RoomWait room) return room.endsWait(this, now);
        if (latest instanceof ItemWait item) return item.endsWait(this, now);
        return latest != null && latest.endsWait(this, now);
    }

    /** A wait that nothing else has ended was the stage's own. */
    private void endEarlierWait(long now) {
        for (int back = 1; back < RECENT; back++) {
            Awaited wanted = awaited[(asked - back) & (RECENT - 1)];
            if (wanted != null && wanted.mayEndWait(now) && wanted.endsWait(this, now)) return;
        }
        turn(now, newest, since, (inHazard ? hazard : pause).number(), 0);
        if (lackingSince < now) lacking = null;
        since = now;
    }

    /** Puts a mark on the path up to this cycle. */
    public void markHere(Mark mark, long now, long due) {
        catchUp(now);
        mark(mark, now, due);
    }

    void restart(long now) {
        if (since != WORKING) since = now;
    }
}
