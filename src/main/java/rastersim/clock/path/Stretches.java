package rastersim.clock.path;

import java.util.Arrays;

/**
 * Paths that share their beginnings, as a tree in an array. A stretch has a cause and a first cycle, and lasts until
 * the one that follows it starts. Stretch 0 is the root of all.
 */
final class Stretches {
    static final int ROOT = 0;

    private static final int WORDS = 3;

    /** The cycle after the clock's last stop. Every path that is still wanted leads through that stop. */
    long lastStop;

    private long[] words;
    private int used = WORDS;

    Stretches(int capacity) {
        words = new long[WORDS * capacity];
    }

    /** The relief is what twice the room would have saved, where the cause is a lack of room. */
    int add(int earlier, long start, int cause, long relief) {
        int at = used;
        if (at == words.length) words = Arrays.copyOf(words, 2 * at);
        words[at] = start;
        words[at + 1] = (long) cause << Integer.SIZE | earlier;
        words[at + 2] = relief;
        used = at + WORDS;
        return at;
    }

    void link(int stretch, int earlier) {
        words[stretch + 1] = (long) cause(stretch) << Integer.SIZE | earlier;
    }

    long start(int stretch) {
        return words[stretch];
    }

    int earlier(int stretch) {
        return (int) words[stretch + 1];
    }

    int cause(int stretch) {
        return (int) (words[stretch + 1] >> Integer.SIZE);
    }

    long relief(int stretch) {
        return words[stretch + 2];
    }

    /** Stretches are numbered from 0 in the order in which they were added. */
    static int number(int stretch) {
        return stretch / WORDS;
    }

    int size() {
        return number(used);
    }

    boolean holdsMoreThan(int stretches) {
        return used > WORDS * stretches;
    }

    /** Takes the other's stretches, and leaves it the room of these. */
    void takeFrom(Stretches other) {
        long[] spare = words;
        words = other.words;
        used = other.used;
        other.words = spare;
        other.used = WORDS;
    }
}
