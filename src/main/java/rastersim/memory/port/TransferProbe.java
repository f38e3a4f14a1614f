package rastersim.memory.port;

/** Hears of each piece of a request as a channel takes it. */
public interface TransferProbe {
    void transferred(long cycle, long address, int bytes, boolean write);

    /** Memory has begun the oldest request in the FIFO of that name. */
    default void requestBegan(long cycle, String fifo) {}

    /** The oldest request of that FIFO whose end was not known yet ends in that cycle, which is still to come. */
    default void requestEnds(long cycle, String fifo) {}
}
