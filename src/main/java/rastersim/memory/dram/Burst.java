package rastersim.memory.dram;

/** One read or write on its way through the controller. The objects are reused. */
final class Burst {
    /** Its address, in bursts. */
    long number;

    int bank;
    long row;
    boolean write;
    int client;
    long tag;

    /** Whether a row was activated for it. */
    boolean missed;

    /** Once its command has gone: the clock at which its data has left the bus. */
    long doneAt;
}
