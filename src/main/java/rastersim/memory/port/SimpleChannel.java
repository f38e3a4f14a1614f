package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.Timer;
import rastersim.clock.path.Tally;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.dram.RowCounts;

/**
 * A port of fixed speed. A piece holds it for its fixed cost and its transfer. A write ends there; a read's data can be
 * used a latency later, and the port is free meanwhile. With no fixed cost, pieces that fit in one cycle share it.
 */
final class SimpleChannel extends Channel {
    private final int bytesPerCycle;
    private final int requestCycles;
    private final Timer transfer;
    private final long[] busCycles;
    private final Tally requesting;
    private final Tally transferring;
    private long freeAt;

    SimpleChannel(String stage, Clock clock, Config config, Arbiter arbiter, int clients) {
        super(clock, config, arbiter);
        requesting = clock.paths().tally(stage, MemorySettings.MEMORY_REQUEST_CYCLES.key());
        transferring = clock.paths().tally(stage, MemorySettings.MEMORY_BYTES_PER_CYCLE.key());
        bytesPerCycle = config.get(MemorySettings.MEMORY_BYTES_PER_CYCLE);
        requestCycles = config.get(MemorySettings.MEMORY_REQUEST_CYCLES);
        transfer = new Timer(clock);
        busCycles = new long[clients];
    }

    @Override
    boolean tick() {
        if (transfer.isRunning()) return true;
        ClientQueue client = arbiter.choose();
        if (client == null) return false;
        int bytes = arbiter.map.run(client);
        int cycles = requestCycles + (bytes <= bytesPerCycle ? 1 : Bits.divideUp(bytes, bytesPerCycle));
        busCycles[client.number] += cycles;
        requesting.add(requestCycles);
        transferring.add(cycles - requestCycles);
        if (freeAt < clock.now()) busySince = clock.now();
        freeAt = clock.now() + cycles;
        transfer.start(cycles);
        serve(client, bytes, cycles);
        if (cycles == 1) share(bytesPerCycle - bytes);
        return true;
    }

    private void share(int bytesFree) {
        for (int left = bytesFree; left > 0; ) {
            ClientQueue client = arbiter.choose();
            int bytes = client == null ? 0 : arbiter.map.run(client);
            if (client == null || bytes > left) return;
            serve(client, bytes, 1);
            left -= bytes;
        }
    }

    private void serve(ClientQueue client, int bytes, int cycles) {
        transfer(client, bytes, cycles);
        arbiter.served(client);
    }

    @Override
    long busCycles(int client) {
        return busCycles[client];
    }

    @Override
    RowCounts rowCounts(int client) {
        return new RowCounts(0, 0, 0);
    }

    @Override
    void describe(StorageSink storage, int tagBits) {
        // The memory itself is off chip; the port has only the data of one cycle.
        storage.holds(Storage.Kind.REGISTERS, bytesPerCycle, Byte.SIZE);
    }
}
