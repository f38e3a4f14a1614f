package rastersim.api;

import java.awt.image.BufferedImage;

/**
 * Watches a run, on the caller's thread, and cannot change its result. Events come in order of cycle, and in no fixed
 * order within one. Every stage starts out {@code starved} and every FIFO empty. An exception thrown here ends the run.
 */
public interface Probe {
    /** From this cycle on the stage is "busy", "starved", "blocked", "memory" or "hazard". */
    default void stateChanged(long cycle, String stage, String state) {}

    /** The item is in the FIFO from the next cycle on. */
    default void pushed(long cycle, String fifo, Item item) {}

    /** The item is in the FIFO until the end of this cycle. */
    default void popped(long cycle, String fifo, Item item) {}

    /** A count of {@code summary.csv}, such as {@code fragments_shaded}, has gone up. */
    default void counted(long cycle, String metric, long amount) {}

    /** Frames are counted from 1. */
    default void frameEnded(int frame, BufferedImage image) {}
}
