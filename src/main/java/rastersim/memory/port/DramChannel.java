package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.path.Tally;
import rastersim.config.Config;
import rastersim.config.DramSettings;
import rastersim.config.Settings;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.dram.DramController;
import rastersim.memory.dram.RowCounts;

/**
 * A DRAM controller behind the port, on a clock of its own. It is offered a burst in each of its clocks, and a client
 * keeps its turn until the bytes that lie together are in. A read's data can be used a latency after it has left the
 * bus.
 */
final class DramChannel extends Channel {
    private final DramController dram;
    private final ClientQueue[] clients;
    private final long[] bursts;
    private final long pipelineMhz;
    private final int burstClocks;
    private final Tally transferring;
    private long allBursts;

    DramChannel(String stage, Clock clock, Config config, Arbiter arbiter, ClientQueue[] clients) {
        super(clock, config, arbiter);
        transferring = clock.paths().tally(stage, DramSettings.BUS_BITS.key());
        this.clients = clients;
        dram = new DramController(config, clients.length, this::burstDone);
        bursts = new long[clients.length];
        pipelineMhz = config.get(Settings.CLOCK_MHZ);
        burstClocks = Bits.divideUp(config.get(DramSettings.BURST_LENGTH), config.get(DramSettings.DATA_RATE));
    }

    @Override
    boolean tick() {
        long end = firstClockOf(clock.now() + 1);
        dram.runUntil(firstClockOf(clock.now()));
        ClientQueue client = arbiter.choose();
        for (; client != null && dram.now() < end; dram.tick()) {
            if (!dram.canAccept()) continue;
            offer(client);
            client = arbiter.choose();
        }
        dram.runUntil(end);
        if (client != null && dram.canAccept()) {
            clock.wakeIn(1);
        } else if (!dram.isIdle()) {
            clock.wakeIn(Math.max(1, cycleOf(dram.nextEvent()) - clock.now()));
        }
        return client != null || !dram.isIdle();
    }

    private void offer(ClientQueue client) {
        long address = arbiter.map.local(client.address());
        boolean write = client.isWrite();
        int run = arbiter.map.run(client);
        int bytes = Math.min(run, dram.burstBytes() - (int) (address % dram.burstBytes()));
        if (!dram.hasBacklog()) busySince = clock.now();
        dram.accept(address, write, client.number, take(client, bytes, 1));
        transferring.add(cycleOf((allBursts + 1) * burstClocks) - cycleOf(allBursts * burstClocks));
        allBursts++;
        bursts[client.number]++;
        if (bytes == run) arbiter.served(client);
        else arbiter.keepTurn(client);
    }

    private void burstDone(int client, long request, boolean write) {
        clients[client].inFlight.pieceEnds(request, clock.now() + 1, write ? 0 : latency);
    }

    /** The DRAM clocks of a cycle are those that start in it. */
    private long firstClockOf(long cycle) {
        return Bits.divideUp(cycle * dram.mhz(), pipelineMhz);
    }

    private long cycleOf(long dramClock) {
        return dramClock * pipelineMhz / dram.mhz();
    }

    @Override
    long busCycles(int client) {
        return cycleOf(bursts[client] * burstClocks);
    }

    @Override
    RowCounts rowCounts(int client) {
        return dram.rowCounts(client);
    }

    @Override
    void describe(StorageSink storage, int tagBits) {
        int entryBits = dram.entryBits(Region.ADDRESS_BITS, tagBits);
        storage.holds(Storage.Kind.TABLE, dram.entries(), entryBits);
        storage.holds(
                Storage.Kind.REGISTERS,
                dram.storageBits(Region.ADDRESS_BITS, tagBits) - (long) dram.entries() * entryBits,
                1);
    }
}
