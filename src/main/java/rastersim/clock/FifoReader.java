package rastersim.clock;

import rastersim.clock.path.Trail;

/** The reading end of a {@link Fifo}. */
public interface FifoReader<T> {
    /** Whether an item can be popped in this cycle. If not, the stage that asks is woken when one can. */
    boolean awaitItem();

    /** The oldest item, left in place. */
    T peek();

    T pop();

    /** Has a writer that waited for room take over this path, and not that of the stage that pops. */
    void popsOn(Trail path);

    FifoMeter<T> meter();
}
