package rastersim.clock;

/**
 * Watches a clock from outside. Events come in order of cycle, and in no fixed order within one. Every stage starts
 * out starved and every FIFO empty.
 */
public interface ClockProbe {
    /** The stage has this activity from this cycle on. */
    default void stageChanged(long cycle, Stage stage, Activity activity) {}

    /** Under a {@link Schedule} other than the fast one: what a stage answered to one tick. */
    default void ticked(long cycle, Stage stage, Activity activity) {}

    /** The stage that is ticking has asked for something that is not there yet. */
    default void waits(long cycle, Signal signal) {}

    /** The stage that is ticking has given what some stage was asleep for. */
    default void raised(long cycle, Signal signal) {}

    /** The item, which is reused and valid only during the call, counts as in the FIFO from the next cycle. */
    default <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {}

    /** The item counts as in the FIFO until the end of this cycle. */
    default <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {}
}
