package rastersim.clock;

/** The writing end of a {@link Fifo}. */
public interface FifoWriter<T> {
    /** Whether an item can be pushed in this cycle. If not, the stage that asks is woken when one can. */
    boolean awaitRoom();

    void push(T item);

    /** The same for an item that the stage last worked on that many cycles ago. */
    void push(T item, int sinceWork);

    FifoMeter<T> meter();
}
