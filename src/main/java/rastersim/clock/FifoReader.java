package rastersim.clock;

/** The reading end of a {@link Fifo}. */
public sealed interface FifoReader<T> permits Fifo {
    /** Whether nothing can be popped in this cycle. */
    boolean isEmpty();

    /** The oldest item, left in place. */
    T peek();

    /** Removes the oldest item, which stays valid until the end of the caller's tick. */
    T pop();

    /** Removes the oldest item for the caller to keep, in exchange for a spare slot. */
    T take(T spare);

    long pops();
}
