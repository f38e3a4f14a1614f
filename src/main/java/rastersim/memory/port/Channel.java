package rastersim.memory.port;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Clock;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.memory.StorageSink;
import rastersim.memory.dram.RowCounts;

/** One memory, with the arbiter in front of it. */
abstract sealed class Channel permits SimpleChannel, DramChannel {
    final Clock clock;
    final Arbiter arbiter;
    final int latency;

    @Nullable
    TransferProbe probe;

    long bytesMoved;
    long pieces;

    /** The cycle since which it has had work without a rest. */
    long busySince;

    Channel(Clock clock, Config config, Arbiter arbiter) {
        this.clock = clock;
        this.arbiter = arbiter;
        latency = config.get(MemorySettings.MEMORY_LATENCY);
    }

    /** Does one cycle's work, and returns whether it was busy. */
    abstract boolean tick();

    /** The cycles for which a client's data or requests have had the bus. */
    abstract long busCycles(int client);

    abstract RowCounts rowCounts(int client);

    abstract void describe(StorageSink storage, int tagBits);

    /** Takes a piece from the client that the arbiter chose, for some cycles, and returns its request's number. */
    final long take(ClientQueue client, int bytes, int cycles) {
        count(client, bytes);
        return client.take(bytes, busySince, clock.now() + cycles);
    }

    /** The same for a piece whose transfer ends with those cycles. */
    final void transfer(ClientQueue client, int bytes, int cycles) {
        count(client, bytes);
        client.transfer(bytes, busySince, clock.now() + cycles, latency);
    }

    private void count(ClientQueue client, int bytes) {
        if (probe != null) probe.transferred(clock.now(), client.address(), bytes, client.isWrite());
        bytesMoved += bytes;
        pieces++;
    }
}
