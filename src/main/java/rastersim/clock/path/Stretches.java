package rastersim.clock.path;

import java.util.Arrays;

/**
 * Paths that share their beginnings, as a tree in an array. A stretch is a wait, which has a cause, and then the work
 * of the one who waited. It lasts until the stretch that follows it starts. Stretch 0 is the root of all.
 *
 * <p>Few stretches end up on a critical path, so adding one does as little as it can. It only names the newest stretch
 * of whoever ended the wait, and {@link #earlier} looks for the right one from there.
 */
final class Stretches {
    static final int ROOT = 0;

    // The words of one. The wait and the work each have their first cycle above their cause.
    private static final int WAIT = 0;
    private static final int WORK = 1;
    private static final int LINKS = 2;
    private static final int RELIEF = 3;
    private static final int WORDS = 4;

    static final int CAUSE_BITS = Character.SIZE;

    /** The cycle after the clock's last stop. Every path that is still wanted leads through that stop. */
    long lastStop;

    private long[] words;
    private int used = WORDS;

    Stretches(int capacity) {
        words = new long[WORDS * capacity];
    }

    /**
     * Returns the new stretch.
     *
     * @param from the one that it follows, or a later one of the same owner
     * @param replaced the one that its own owner was on before
     * @param relief what twice the room would have saved, where the cause is a lack of room
     */
    int add(int from, int replaced, long start, int cause, long relief, long workStart, int work) {
        int at = used;
        if (at == words.length) words = Arrays.copyOf(words, 2 * at);
        words[at + WAIT] = start << CAUSE_BITS | cause;
        words[at + WORK] = workStart << CAUSE_BITS | work;
        words[at + LINKS] = pair(replaced, from);
        words[at + RELIEF] = relief;
        used = at + WORDS;
        return at;
    }

    /** One with a single cause from its start to its end. */
    int add(int from, long start, int cause, long relief) {
        return add(from, ROOT, start, cause, relief, start, cause);
    }

    /** Another's stretch, which follows nothing yet. */
    int addCopy(Stretches other, int stretch) {
        return add(
                ROOT,
                ROOT,
                other.start(stretch),
                other.cause(stretch),
                other.relief(stretch),
                other.workStart(stretch),
                other.work(stretch));
    }

    void setEarlier(int stretch, int earlier) {
        words[stretch + LINKS] = pair(replaced(stretch), earlier);
    }

    void setReplaced(int stretch, int replaced) {
        words[stretch + LINKS] = pair(replaced, (int) words[stretch + LINKS]);
    }

    private static long pair(int high, int low) {
        return (long) high << Integer.SIZE | low;
    }

    long start(int stretch) {
        return words[stretch + WAIT] >> CAUSE_BITS;
    }

    long workStart(int stretch) {
        return words[stretch + WORK] >> CAUSE_BITS;
    }

    /** The one before it on its path. */
    int earlier(int stretch) {
        int earlier = (int) words[stretch + LINKS];
        while (workStart(earlier) > start(stretch)) earlier = replaced(earlier);
        return earlier;
    }

    int replaced(int stretch) {
        return (int) (words[stretch + LINKS] >> Integer.SIZE);
    }

    int cause(int stretch) {
        return (char) words[stretch + WAIT];
    }

    int work(int stretch) {
        return (char) words[stretch + WORK];
    }

    long relief(int stretch) {
        return words[stretch + RELIEF];
    }

    /** Takes the cycles of a path that have one cause. */
    interface Reader {
        void read(int cause, long start, long end, long relief);
    }

    /** Gives the work of a stretch that ends before some cycle, and then its wait. Neither is given if it is empty. */
    void read(int stretch, long end, Reader reader) {
        long waitEnd = cause(stretch) == work(stretch) ? end : workStart(stretch);
        if (waitEnd < end) reader.read(work(stretch), waitEnd, end, 0);
        if (start(stretch) < waitEnd) reader.read(cause(stretch), start(stretch), waitEnd, relief(stretch));
    }

    /** Stretches are numbered from 0 in the order in which they were added. */
    static int number(int stretch) {
        return stretch / WORDS;
    }

    static int withNumber(int number) {
        return number * WORDS;
    }

    int size() {
        return number(used);
    }

    boolean holdsMoreThan(int stretches) {
        return used > WORDS * stretches;
    }

    /** Forgets all, and gives the next stretch that number. */
    void startAt(int number) {
        used = withNumber(number);
        if (words.length < used) words = new long[2 * used];
    }

    /** Takes the other's stretches from some number on. */
    void replaceFrom(int number, Stretches other) {
        used = other.used;
        if (words.length < used) words = Arrays.copyOf(words, 2 * used);
        System.arraycopy(other.words, withNumber(number), words, withNumber(number), used - withNumber(number));
    }
}
