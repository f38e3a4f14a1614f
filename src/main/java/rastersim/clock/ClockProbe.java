package rastersim.clock;

/**
 * Watches a clock from outside. Events come in order of cycle, and in no fixed order within one. Every stage starts
 * out starved and every FIFO empty.
 */
public interface ClockProbe {
    /** The stage has this activity from this cycle on. */
    default void stageChanged(long cycle, Stage stage, Activity activity) {}

    /** The item, a reused slot that is valid only during the call, counts as in the FIFO from the next cycle. */
    default <T> void pushed(long cycle, Fifo<T> fifo, T item) {}

    /** The item counts as in the FIFO until the end of this cycle. */
    default <T> void popped(long cycle, Fifo<T> fifo, T item) {}
}
