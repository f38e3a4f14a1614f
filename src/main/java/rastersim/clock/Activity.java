package rastersim.clock;

import java.util.Locale;

/** What a stage does in one cycle, judged where it takes in work. */
public enum Activity {
    /** It starts an item, or one of several cycles occupies it. */
    BUSY,
    /** It has no input. */
    STARVED,
    /** Its output is full, or the items ahead hold the cache lines that it could use. */
    BLOCKED,
    /** It waits for data, or for room in its request queue. */
    MEMORY,
    /** It waits for earlier work, to keep the results in order. */
    HAZARD;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
