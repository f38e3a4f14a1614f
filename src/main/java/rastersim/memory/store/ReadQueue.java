package rastersim.memory.store;

import rastersim.clock.Clock;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.port.ClientPort;

/** No cache: every line is read from memory, one a cycle, into the next of a few places. */
public final class ReadQueue extends LineStore {
    private final int lineBytes;
    private final long[] lastClaim;

    public ReadQueue(Clock clock, ClientPort port, int lineBytes, int places, StorageSink storage) {
        super(clock, port, "a place for " + port.name() + " data", 1);
        this.lineBytes = lineBytes;
        lastClaim = new long[places];
        storage.holds(Storage.Kind.IN_FLIGHT, places, Byte.SIZE * lineBytes);
    }

    @Override
    boolean lookUp(long address) {
        int place = lastLine + 1 == lastClaim.length ? 0 : lastLine + 1;
        if (!isFree(lastClaim[place]) || !awaitPort()) return false;
        port.read(address, lineBytes);
        lastClaim[place] = claims + 1;
        lastLine = place;
        return true;
    }
}
