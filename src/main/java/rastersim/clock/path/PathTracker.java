package rastersim.clock.path;

import java.util.ArrayList;
import java.util.List;

/** Keeps the paths of all the stages of one clock in bounded memory. */
public final class PathTracker {
    /** Stretches that are added between two compactions, at the least. Many more would crowd the host's caches. */
    private static final int BATCH = 1 << 11;

    /** The same for each mark and trail, which every compaction has to visit. */
    private static final int BATCH_PER_ROOT = 8;

    private final List<Cause> causes = new ArrayList<>();
    private final Marks marks = new Marks();
    private final List<Trail> trails = new ArrayList<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final Stretches stretches = new Stretches(4 * BATCH);
    private final Compactor compactor = new Compactor(stretches, 4 * BATCH);
    private int limit = BATCH;

    // What the parts of the next stage to be added have asked for.
    private int longestLatency = 1;
    private Tally steps = new Tally("");

    /** The last stop of the clock. */
    private final Mark end = marks.add();

    private final PathReadout readout = new PathReadout(stretches, end, causes, tallies);

    public PathReadout readout() {
        return readout;
    }

    public Cause cause(Cause.Kind kind, String owner) {
        return cause(kind, owner, "");
    }

    /** A lack of the room that a setting gives. */
    public Cause room(String owner, String setting) {
        return cause(Cause.Kind.ROOM, owner, setting);
    }

    public Cause cause(Cause.Kind kind, String owner, String setting) {
        if (causes.size() == 1 << Stretches.CAUSE_BITS) throw new IllegalStateException("too many causes of waits");
        Cause cause = new Cause(causes.size(), kind, owner, setting);
        causes.add(cause);
        return cause;
    }

    /** One that no stage waits for. */
    public Mark mark() {
        return marks.add();
    }

    void add(MarkRing ring) {
        marks.add(ring);
    }

    /** The next stage to be added has a unit whose results take that long. */
    void expectLatency(int cycles) {
        longestLatency = Math.max(longestLatency, cycles);
    }

    /** Counts all the steps of more than one cycle that the next stage to be added takes. */
    public Tally steps() {
        return steps;
    }

    /** For a path that is not a stage's, and is taken over no later than in the next cycle. */
    public Trail trail(Cause work) {
        Trail trail = new Trail(stretches, work, 1);
        trails.add(trail);
        return trail;
    }

    /** For the next stage. */
    public Strand addStrand(String stage) {
        Strand strand = new Strand(this, stretches, stage, longestLatency);
        longestLatency = 1;
        name(steps, stage);
        steps = new Tally("");
        trails.add(strand);
        return strand;
    }

    public Tally tally(String stage, String setting) {
        return name(new Tally(setting), stage);
    }

    private Tally name(Tally tally, String stage) {
        tally.stage = stage;
        tallies.add(tally);
        return tally;
    }

    /** To be called between cycles, with the timeline's interval. */
    public void tidy(long now, long interval) {
        if (stretches.holdsMoreThan(limit)) compact(now, interval);
    }

    private void compact(long now, long interval) {
        List<Mark> live = marks.live(now);
        compactor.compact(live, trails, now, interval, causes.size());
        limit = stretches.size() + Math.max(BATCH, BATCH_PER_ROOT * (live.size() + trails.size()));
    }

    /** How many stretches are held. */
    public int size() {
        return stretches.size();
    }

    /** The clock has been stopped before this cycle, on a mark's path. All later paths begin with that one. */
    public void restart(Mark last, long now) {
        end.set(last, now, Mark.KEPT);
        for (Mark mark : marks.live(now)) mark.set(end, Math.max(mark.leftAt, now), mark.dueAt);
        stretches.lastStop = now;
        for (Trail trail : trails) trail.restart(now, end);
    }
}
