package rastersim.clock.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads off the path that leads to the clock's last stop, and the tallies beside it. */
public final class PathReadout {
    private static final long[] NOTHING = {};

    private final Stretches stretches;
    private final Mark end;
    private final List<Cause> causes;
    private final List<Tally> tallies;

    /** Each cause's cycles and relief up to the end of each frame. */
    private final List<long[]> totals = new ArrayList<>();

    /** The mark and the lists are the tracker's, which keeps them up to date. */
    PathReadout(Stretches stretches, Mark end, List<Cause> causes, List<Tally> tallies) {
        this.stretches = stretches;
        this.end = end;
        this.causes = causes;
        this.tallies = tallies;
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
