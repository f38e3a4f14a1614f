package rastersim.memory.port;

/** Hears of each piece of a request as a channel takes it. */
public interface TransferProbe {
    void transferred(long cycle, long address, int bytes, boolean write);
}
