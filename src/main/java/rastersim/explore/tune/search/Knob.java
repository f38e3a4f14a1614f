package rastersim.explore.tune.search;

import java.util.stream.IntStream;

/** A setting that a search may change, as a number. */
public record Knob(String key, Kind kind, int least, int most) {
    /** What turning it up does. */
    public enum Kind {
        /** Takes storage, and gains what the critical path says. */
        FIFO,
        /** Takes storage, and may gain nothing until a whole working set fits. */
        CACHE,
        /** Rearranges storage, for better or worse. Its values are 0 and 1, or powers of two. */
        SHAPE,
        /** A shape that decides what all the sizes are worth, so that each of its values is tried from the start. */
        OUTLINE
    }

    IntStream values() {
        return IntStream.iterate(least, value -> value <= most, value -> Math.max(1, 2 * value));
    }

    /** The next values of a shape, where there are any. */
    IntStream beside(int value) {
        return IntStream.of(value / 2, Math.max(1, 2 * value))
                .filter(next -> next != value && next >= least && next <= most);
    }
}
