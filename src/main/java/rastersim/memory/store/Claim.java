package rastersim.memory.store;

/** An item's hold on its cache lines, from the tag lookup until the stage that uses them lets go. */
public final class Claim {
    /** The serial number of an item that reads no line. */
    static final long NONE = 0;

    /** Claims on one cache are numbered from 1, and released in that order. */
    long serial;

    /** The lines are there, and their last contents gone, once this many of the client's requests have ended. */
    long requests;

    /** The place in the cache of the last line claimed. */
    int line;

    public int line() {
        return line;
    }
}
