package rastersim.clock;

/** The writing end of a {@link Fifo}: fill {@link #slot}, then {@link #push}. */
public sealed interface FifoWriter<T> permits Fifo {
    /** Whether nothing can be pushed in this cycle. */
    boolean isFull();

    /** Where the next item goes; it holds some earlier item's values. */
    T slot();

    /** Makes an item of the caller's the next one, and returns a spare slot for it. */
    T exchange(T next);

    void push();

    long pushes();
}
