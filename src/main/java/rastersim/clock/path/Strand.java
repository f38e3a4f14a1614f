package rastersim.clock.path;

import org.jspecify.annotations.Nullable;

/**
 * The path that leads to what one stage is doing. It grows with the stage's work, at no cost to the host. After a wait
 * the stage takes over the path of whatever ended the wait, since nothing that it did before decided when that was.
 */
public final class Strand {
    /** A stage waits for fewer things at once than this. */
    private static final int RECENT = 4;

    private final PathTracker paths;
    private final Trail trail;
    private final Cause work;
    private final Cause hazard;
    private final Cause pause;
    private final Tally steps;

    /** A ring of what it last asked for in vain. */
    private final @Nullable Awaited[] awaited = new Awaited[RECENT];

    private @Nullable Awaited latest;
    private int asked;
    private boolean idle = true;
    private boolean inHazard;
    private @Nullable Cause lacking;
    private long lackingSince;

    /** While idle: the cycle up to which the path is known. */
    private long since;

    Strand(PathTracker paths, String stage, Trail trail) {
        this.paths = paths;
        this.trail = trail;
        work = paths.cause(Cause.Kind.WORK, stage);
        hazard = paths.cause(Cause.Kind.HAZARD, stage);
        pause = paths.cause(Cause.Kind.PAUSE, stage);
        steps = paths.tally(stage, "");
    }

    public Trail trail() {
        return trail;
    }

    public Cause hazard() {
        return hazard;
    }

    /** All the stage's steps of more than one cycle. */
    public Tally steps() {
        return steps;
    }

    /** The stage is busy from this cycle on. */
    public void start(long now) {
        catchUp(now);
        idle = false;
    }

    /** The stage waits from this cycle on. */
    public void stall(long now, boolean forEarlierWork) {
        catchUp(now);
        idle = true;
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
        long from = Math.max(left, paths.lastStop());
        resume(now, other.at(from), from, cause, relief);
    }

    public void resume(long now, Mark from, long left, Cause cause, long relief) {
        int stretch = paths.add(from.stretch, left, cause, relief);
        // The last cycle of a wait says why the stage had to wait for another at all.
        Cause reason = lacking != null && lackingSince < now ? lacking : inHazard ? hazard : null;
        if (reason != null && left < now) stretch = paths.add(stretch, now - 1, reason, now - since);
        goOn(now, stretch);
    }

    private void goOn(long now, int stretch) {
        if (lackingSince < now) lacking = null;
        trail.turn(now).stretch = paths.add(stretch, now, work, 0);
        since = now;
    }

    /** Ends the wait, if there was one. */
    public void catchUp(long now) {
        if (idle && since < now) endWait(now);
    }

    /** A wait that nothing else has ended was the stage's own. */
    private void endWait(long now) {
        if (latest != null && latest.endsWait(this, now)) return;
        for (int back = 1; back < RECENT; back++) {
            Awaited wanted = awaited[(asked - back) & (RECENT - 1)];
            if (wanted != null && wanted.endsWait(this, now)) return;
        }
        goOn(now, paths.add(trail.present().stretch, since, inHazard ? hazard : pause, 0));
    }

    /** The path up to this cycle. */
    public Mark here(long now) {
        catchUp(now);
        return trail.present();
    }

    void restart(long now) {
        Mark present = trail.present();
        present.stretch = paths.add(present.stretch, now, work, 0);
        since = now;
    }
}
