package rastersim.clock.path;

import java.util.stream.Stream;

/** The marks of the latest events of one kind. They are numbered from 0, and come due in that order. */
public final class MarkRing {
    private final Mark[] marks;
    private long count;

    /** It holds more than that many. */
    MarkRing(int marked, Cause cause) {
        marks = Stream.generate(() -> new Mark(cause.number()))
                .limit(Integer.highestOneBit(marked) * 2L)
                .toArray(Mark[]::new);
    }

    /** The mark for the next event, which the caller has to set. */
    public Mark add() {
        return get(count++);
    }

    public Mark get(long number) {
        return marks[(int) number & (marks.length - 1)];
    }

    /** How many events there have been. */
    public long count() {
        return count;
    }

    /** The number of the oldest that it holds. */
    public long oldest() {
        return Math.max(0, count - marks.length);
    }

    /** The number of the first that is due in that cycle or later. Nobody can go on from those before. */
    public long firstDue(long now) {
        long first = count;
        while (first > oldest() && get(first - 1).dueAt >= now) first--;
        return first;
    }
}
