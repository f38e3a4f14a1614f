package rastersim.clock.path;

import java.util.Arrays;
import java.util.List;

/**
 * Bounds the memory of the paths. It copies those that a mark still leads to, and between two forks adds up the
 * stretches of one cause in one interval. That loses only their order within the interval.
 */
final class Compactor {
    private static final int UNSEEN = -1;
    private static final int PASSED = -2;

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

    private Stretches from;
    private Stretches to;

    Compactor(int capacity) {
        copies = new int[2 * capacity];
        to = new Stretches(capacity);
        from = to;
    }

    /** Returns the stretches that replace these, and moves the marks to them. The interval is a power of two. */
    Stretches compact(Stretches all, List<Mark> marks, long now, long interval, int causes) {
        prepare(all, causes);
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            mark.stretch = mark.dueAt < now ? Stretches.ROOT : keep(mark.stretch);
        }
        for (int i = 0; i < keptCount; i++) copyWayTo(kept[i], interval);
        Stretches compacted = to;
        to = all;
        return compacted;
    }

    private void prepare(Stretches all, int causes) {
        from = all;
        to.clear();
        if (copies.length < all.size()) copies = new int[2 * all.size()];
        Arrays.fill(copies, 1, all.size(), UNSEEN);
        keptCount = 0;
        if (cycles.length < causes) {
            cycles = new long[causes];
            relief = new long[causes];
            met = new int[causes];
        }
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
            copies[Stretches.number(stretch)] =
                    to.add(Stretches.ROOT, from.start(stretch), from.cause(stretch), from.relief(stretch));
        }
        return copyOf(stretch);
    }

    private int copyOf(int stretch) {
        return copies[Stretches.number(stretch)];
    }

    /** Goes back from a kept stretch to the one before it. */
    private void copyWayTo(int stretch, long interval) {
        written = copyOf(stretch);
        long end = from.start(stretch);
        long boundary = (end - 1) & -interval;
        int at = from.earlier(stretch);
        for (; copyOf(at) == PASSED; at = from.earlier(at)) {
            for (; from.start(at) < boundary; boundary -= interval) {
                sum(from.cause(at), end - boundary, 0);
                writeSums();
                end = boundary;
            }
            sum(from.cause(at), end - from.start(at), from.relief(at));
            end = from.start(at);
        }
        writeSums();
        to.link(written, copyOf(at));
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
            to.link(written, stretch);
            written = stretch;
            cycles[cause] = 0;
            relief[cause] = 0;
        }
    }
}
