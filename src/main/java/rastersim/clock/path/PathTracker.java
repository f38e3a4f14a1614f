package rastersim.clock.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Keeps the paths of all the stages of one clock, and reads off the one that ends a frame. */
public final class PathTracker {
    /** Stretches that are added between two compactions, at the least. */
    private static final int BATCH = 1 << 12;

    private static final long[] NOTHING = {};

    private final List<Cause> causes = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Trail> trails = new ArrayList<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final Stretches stretches = new Stretches(4 * BATCH);
    private final Compactor compactor = new Compactor(stretches, 4 * BATCH);
    private Strand[] strands = {};
    private int limit = BATCH;
    private int longestLatency = 1;

    // The last stop of the clock, and each cause's cycles and relief up to the end of each frame.
    private final Mark end = mark();
    private final List<long[]> totals = new ArrayList<>();

    public Cause cause(Cause.Kind kind, String owner) {
        return cause(kind, owner, "");
    }

    /** A lack of the room that a setting gives. */
    public Cause room(String owner, String setting) {
        return cause(Cause.Kind.ROOM, owner, setting);
    }

    public Cause cause(Cause.Kind kind, String owner, String setting) {
        Cause cause = new Cause(causes.size(), kind, owner, setting);
        causes.add(cause);
        return cause;
    }

    /** One that no stage waits for. */
    public Mark mark() {
        return mark(Mark.NO_CAUSE);
    }

    private Mark mark(int cause) {
        Mark mark = new Mark(cause);
        marks.add(mark);
        return mark;
    }

    /** A power of two of them, and more than that many. A wait for one is charged to the cause. */
    public Mark[] ring(int marked, Cause cause) {
        return Stream.generate(() -> mark(cause.number()))
                .limit(Integer.highestOneBit(marked) * 2L)
                .toArray(Mark[]::new);
    }

    /** The next stage to be added has a unit whose results take that long. */
    void expectLatency(int cycles) {
        longestLatency = Math.max(longestLatency, cycles);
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
        trails.add(strand);
        strands = Stream.concat(Stream.of(strand), Stream.of(strands)).toArray(Strand[]::new);
        return strand;
    }

    /** The stage that was added last has turn 0. */
    public Strand strandOf(int turn) {
        return strands[turn];
    }

    public Tally tally(String stage, String setting) {
        Tally tally = new Tally(stage, setting);
        tallies.add(tally);
        return tally;
    }

    /** To be called between cycles, with the timeline's interval. */
    public void tidy(long now, long interval) {
        if (stretches.holdsMoreThan(limit)) compact(now, interval);
    }

    private void compact(long now, long interval) {
        compactor.compact(marks, trails, now, interval, causes.size());
        limit = stretches.size() + Math.max(BATCH, marks.size());
    }

    /** How many stretches are held. */
    public int size() {
        return stretches.size();
    }

    /** The clock has been stopped before this cycle, on a mark's path. All later paths begin with that one. */
    public void restart(Mark last, long now) {
        end.set(last, now, Mark.KEPT);
        for (Mark mark : marks) mark.set(end, Math.max(mark.leftAt, now), mark.dueAt);
        stretches.lastStop = now;
        trails.forEach(trail -> trail.turn(now, end));
        for (Strand strand : strands) strand.restart(now);
    }

    /** The last stop has ended a frame. */
    public void endFrame() {
        long[] total = new long[2 * causes.size()];
        readBack((cause, start, until, relief) -> {
            total[2 * cause] += until - start;
            total[2 * cause + 1] += relief;
        });
        totals.add(total);
    }

    /** The number of values that {@link #readTallies} gives. */
    public int tallyValues() {
        return 2 * tallies.size();
    }

    public void readTallies(long[] values, int from) {
        for (int i = 0; i < tallies.size(); i++) {
            values[from + 2 * i] = tallies.get(i).cycles;
            values[from + 2 * i + 1] = tallies.get(i).spare;
        }
    }

    /**
     * Up to the last frame's end. It is given what {@link #readTallies} wrote, from some index on, after each interval.
     */
    public CriticalPath criticalPath(long interval, List<long[]> readings, int from) {
        CriticalPath.Charge[] byNumber = new CriticalPath.Charge[causes.size()];
        readBack((cause, start, until, relief) -> {
            if (byNumber[cause] == null) {
                byNumber[cause] = new CriticalPath.Charge(
                        causes.get(cause),
                        new long[readings.size()],
                        new long[readings.size()],
                        rises(totals, 2 * cause),
                        rises(totals, 2 * cause + 1));
            }
            byNumber[cause].relief()[(int) (start / interval)] += relief;
            for (long at = start; at < until; at = (at & -interval) + interval) {
                byNumber[cause].cycles()[(int) (at / interval)] += Math.min(until, (at & -interval) + interval) - at;
            }
        });
        List<CriticalPath.Tallied> counted = new ArrayList<>();
        for (int i = 0; i < tallies.size(); i++) {
            Tally tally = tallies.get(i);
            long[] cycles = tally.cycles == 0 ? NOTHING : rises(readings, from + 2 * i);
            long[] spare = tally.spare == 0 ? NOTHING : rises(readings, from + 2 * i + 1);
            counted.add(new CriticalPath.Tallied(tally.stage, tally.setting, cycles, spare));
        }
        return new CriticalPath(Stream.of(byNumber).filter(Objects::nonNull).toList(), counted);
    }

    /** By how much one column rises in each row. */
    private static long[] rises(List<long[]> rows, int column) {
        long[] rises = new long[rows.size()];
        for (int row = 0; row < rises.length; row++) {
            rises[row] = rows.get(row)[column] - (row == 0 ? 0 : rows.get(row - 1)[column]);
        }
        return rises;
    }

    private void readBack(Stretches.Reader reader) {
        long until = end.leftAt;
        for (int at = end.stretch; at != Stretches.ROOT; at = stretches.earlier(at)) {
            stretches.read(at, until, reader);
            until = stretches.start(at);
        }
    }
}
