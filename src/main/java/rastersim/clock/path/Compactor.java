package rastersim.clock.path;

import java.util.Arrays;
import java.util.List;

/**
 * Bounds the memory of the paths. It copies those that a mark still leads to, and between two forks adds up the
 * stretches of one cause in one interval. That loses only their order within the interval.
 *
 * <p>Most of what it keeps is kept for good, so it leaves its earlier copies alone until they have doubled in number.
 */
final class Compactor {
    private static final int UNSEEN = -1;
    private static final int PASSED = -2;

    /** Copies that are left alone, at the least. */
    private static final int SPARED = 1 << 10;

    /** The stretches before this number are left alone. It is never 0, as the root stays where it is. */
    private int settled = 1;

    private int mostSettled = SPARED;

    /** By a stretch's number: its copy, if a mark or a fork needs it as it is. */
    private int[] copies;

    private int[] kept = new int[1024];
    private int keptCount;

    // The sums of the interval in hand by cause, the causes that have any, and the earliest stretch written.
    private long[] cycles = {};
    private long[] relief = {};
    private int[] met = {};
    private int metCount;
    private int written;

    /** The first cycle of the interval in hand. */
    private long boundary;

    private long interval;

    private final Stretches from;
    private final Stretches to;
    private final Stretches.Reader summer = this::sumByInterval;

    Compactor(Stretches all, int capacity) {
        copies = new int[capacity];
        from = all;
        to = new Stretches(capacity);
    }

    /** Replaces the stretches, and moves the marks and trails to the new ones. The interval is a power of two. */
    void compact(List<Mark> marks, List<Trail> trails, long now, long interval, int causes) {
        this.interval = interval;
        boolean takesAll = settled > mostSettled;
        if (takesAll) settled = 1;
        prepare(causes);
        for (int i = 0; i < trails.size(); i++) keep(trails.get(i), now);
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            mark.stretch = keep(mark.stretch);
        }
        for (int i = 0; i < keptCount; i++) copyWayTo(kept[i]);
        from.replaceFrom(settled, to);
        // A stretch can become several sums, so there may be more than before.
        makeRoomForCopies();
        for (; settled < from.size(); settled++) copies[settled] = Stretches.withNumber(settled);
        if (takesAll) mostSettled = SPARED + 2 * settled;
    }

    private void makeRoomForCopies() {
        if (copies.length < from.size()) copies = Arrays.copyOf(copies, 2 * from.size());
    }

    private void prepare(int causes) {
        makeRoomForCopies();
        Arrays.fill(copies, settled, from.size(), UNSEEN);
        to.startAt(settled);
        keptCount = 0;
        if (cycles.length < causes) {
            cycles = new long[causes];
            relief = new long[causes];
            met = new int[causes];
        }
    }

    /** Keeps the stretches that a trail can still be asked for. */
    private void keep(Trail trail, long now) {
        long oldest = Math.max(now - trail.memory, from.lastStop);
        int at = trail.newest;
        trail.newest = keep(at);
        for (; from.workStart(at) > oldest; at = from.replaced(at)) to.setReplaced(copyOf(at), keep(from.replaced(at)));
    }

    /** Keeps a stretch, and the fork at which its path leaves those that are kept already. */
    private int keep(int stretch) {
        if (copyOf(stretch) == UNSEEN) {
            int at = from.earlier(stretch);
            for (; copyOf(at) == UNSEEN; at = from.earlier(at)) copies[Stretches.number(at)] = PASSED;
            copy(at);
        }
        return copy(stretch);
    }

    private int copy(int stretch) {
        if (copyOf(stretch) < 0) {
            if (keptCount == kept.length) kept = Arrays.copyOf(kept, 2 * keptCount);
            kept[keptCount++] = stretch;
            copies[Stretches.number(stretch)] = to.addCopy(from, stretch);
        }
        return copyOf(stretch);
    }

    private int copyOf(int stretch) {
        return copies[Stretches.number(stretch)];
    }

    /** Goes back from a kept stretch to the one before it. */
    private void copyWayTo(int stretch) {
        written = copyOf(stretch);
        long end = from.start(stretch);
        boundary = (end - 1) & -interval;
        int at = from.earlier(stretch);
        for (; copyOf(at) == PASSED; at = from.earlier(at)) {
            from.read(at, end, summer);
            end = from.start(at);
        }
        writeSums();
        to.setEarlier(written, copyOf(at));
    }

    private void sumByInterval(int cause, long start, long end, long saved) {
        long left = end;
        for (; start < boundary; boundary -= interval) {
            sum(cause, left - boundary, 0);
            writeSums();
            left = boundary;
        }
        sum(cause, left - start, saved);
    }

    private void sum(int cause, long length, long saved) {
        if (length == 0) return;
        if (cycles[cause] == 0) met[metCount++] = cause;
        cycles[cause] += length;
        relief[cause] += saved;
    }

    private void writeSums() {
        while (metCount > 0) {
            int cause = met[--metCount];
            int stretch = to.add(Stretches.ROOT, to.start(written) - cycles[cause], cause, relief[cause]);
            to.setEarlier(written, stretch);
            written = stretch;
            cycles[cause] = 0;
            relief[cause] = 0;
        }
    }
}
