package rastersim.clock;

/** The reading end of a {@link Fifo}. */
public interface FifoReader<T> {
    /** Whether an item can be popped in this cycle. If not, the stage that asks is woken when one can. */
    boolean awaitItem();

    /** The oldest item, left in place. */
    T peek();

    T pop();

    FifoMeter<T> meter();
}
