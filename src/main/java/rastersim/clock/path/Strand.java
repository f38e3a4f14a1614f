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

    /** For how long the stage has waited. */
    public long waited(long now) {
        return now - since;
    }

    /** Goes on from the path that another was on in an earlier cycle. The time since then is charged to a cause. */
    public void resume(long now, Trail other, long left, Cause cause, long relief) {
        long from = Math.max(left, stretches.lastStop);
        resume(now, other.upTo(from), from, cause, relief);
    }

    public void resume(long now, Mark from, Cause cause) {
        resume(now, from.stretch, from.leftAt, cause, 0);
    }

    private void resume(long now, int earlier, long left, Cause cause, long relief) {
        int stretch = stretches.add(earlier, left, cause.number(), relief);
        // The last cycle of a wait says why the stage had to wait for another at all.
        Cause reason = lacking != null && lackingSince < now ? lacking : inHazard ? hazard : null;
        if (reason != null && left < now) stretch = stretches.add(stretch, now - 1, reason.number(), now - since);
        goOn(now, stretch);
    }

    private void goOn(long now, int stretch) {
        if (lackingSince < now) lacking = null;
        turn(now, stretch);
        since = now;
    }

    /** Ends the wait, if there was one. */
    public void catchUp(long now) {
        if (since < now && (latest == null || !latest.endsWait(this, now))) endEarlierWait(now);
    }

    /** A wait that nothing else has ended was the stage's own. */
    private void endEarlierWait(long now) {
        for (int back = 1; back < RECENT; back++) {
            Awaited wanted = awaited[(asked - back) & (RECENT - 1)];
            if (wanted != null && wanted.endsWait(this, now)) return;
        }
        goOn(now, stretches.add(upTo(since), since, (inHazard ? hazard : pause).number(), 0));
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
