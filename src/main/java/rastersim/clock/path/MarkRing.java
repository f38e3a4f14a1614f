package rastersim.clock.path;

import java.util.stream.Stream;

/** The marks of the latest events of one kind. They are numbered from 0, and come due in that order. */
public class MarkRing {
    private final Mark[] marks;
    private long count;
    private Mark newest;

    /** For events of which no more than that many are on their way at once. A wait for one is charged to the cause. */
    public MarkRing(PathTracker paths, int marked, Cause cause) {
        marks = Stream.generate(() -> new Mark(cause.number()))
                .limit(Integer.highestOneBit(marked) * 2L)
                .toArray(Mark[]::new);
        newest = marks[marks.length - 1];
        for (int i = 0; i < marks.length; i++) marks[i].next = mark(i + 1);
        paths.add(this);
    }

    /** The mark for the next event, which the caller has to set. */
    public final Mark addMark() {
        count++;
        newest = newest.next;
        return newest;
    }

    /** The host gets to it in fewer steps than by its number. */
    public final Mark newestMark() {
        return newest;
    }

    /** Of an event that it still holds. */
    public final Mark mark(long number) {
        return marks[(int) number & (marks.length - 1)];
    }

    /** How many events there have been. */
    public final long count() {
        return count;
    }

    /** The number of the oldest that it holds. */
    public final long oldest() {
        return Math.max(0, count - marks.length);
    }

    /** The number of the first that is due in that cycle or later. Nobody can go on from those before. */
    public final long firstDue(long now) {
        long first = count;
        while (first > oldest() && mark(first - 1).dueAt >= now) first--;
        return first;
    }
}
