package rastersim.memory.port;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.Stage;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.dram.RowCounts;

/** All of memory as one stage, which is busy while any of its channels is. */
public final class MemoryStage extends Stage {
    private final Clock clock;
    private final List<ClientPort> ports;
    private final Channel[] channels;

    public MemoryStage(String name, Clock clock, Config config, List<ClientPort> ports, StorageSink storage) {
        super(name);
        // Each client's requests have a path of their own.
        stayOffPaths();
        this.clock = clock;
        this.ports = List.copyOf(ports);
        ClientQueue[] clients = ports.stream().map(ClientPort::queue).toArray(ClientQueue[]::new);
        Askers askers = new Askers(clock, clients.length);
        for (int i = 0; i < clients.length; i++) clients[i].join(i, askers);
        channels = new Channel[config.get(MemorySettings.CHANNELS)];
        int inFlight = config.get(MemorySettings.IN_FLIGHT);
        int tagBits = Bits.length(clients.length) + Bits.toCount(inFlight);
        for (int i = 0; i < channels.length; i++) {
            Arbiter arbiter = new Arbiter(config, i, clients, askers);
            channels[i] = config.get(MemorySettings.MODEL) == MemoryModel.DRAM
                    ? new DramChannel(name, clock, config, arbiter, clients)
                    : new SimpleChannel(name, clock, config, arbiter, clients.length);
            channels[i].describe(storage, tagBits);
        }
        // A request in flight is known by where its data goes, and a read's tag travels beside its latency.
        storage.holds(Storage.Kind.IN_FLIGHT, (long) clients.length * inFlight, Region.ADDRESS_BITS);
        storage.holds(
                Storage.Kind.PIPELINE, (long) channels.length * config.get(MemorySettings.MEMORY_LATENCY), tagBits);
    }

    @Override
    protected Activity tick() {
        boolean busy = channels.length == 1 ? channels[0].tick() : tickEach();
        return busy ? Activity.BUSY : Activity.STARVED;
    }

    private boolean tickEach() {
        boolean busy = false;
        for (Channel channel : channels) {
            long before = channel.pieces;
            busy |= channel.tick();
            // The client's next piece may be for a channel that has already looked.
            if (channel.pieces != before) clock.wakeIn(1);
        }
        return busy;
    }

    public void attach(TransferProbe probe) {
        for (Channel channel : channels) channel.probe = probe;
        for (ClientPort port : ports) port.queue().inFlight.probe = probe;
    }

    /** Bytes asked for so far, read and written. */
    public long bytes() {
        return ports.stream().mapToLong(ClientPort::bytes).sum();
    }

    /** Requests taken so far from the clients of all regions but one. */
    public long servedApartFrom(Region region) {
        return ports.stream()
                .map(ClientPort::queue)
                .filter(queue -> queue.placement.region() != region)
                .mapToLong(ClientQueue::served)
                .sum();
    }

    public List<ClientStats> clientStats() {
        return IntStream.range(0, ports.size()).mapToObj(this::statsOf).toList();
    }

    private ClientStats statsOf(int client) {
        RowCounts rows = Stream.of(channels)
                .map(channel -> channel.rowCounts(client))
                .reduce((a, b) ->
                        new RowCounts(a.hits() + b.hits(), a.misses() + b.misses(), a.activates() + b.activates()))
                .orElseThrow();
        return ports.get(client)
                .stats(
                        Stream.of(channels)
                                .mapToLong(channel -> channel.busCycles(client))
                                .sum(),
                        rows);
    }

    public List<ChannelStats> channelStats() {
        return Stream.of(channels)
                .map(channel -> new ChannelStats(
                        IntStream.range(0, ports.size())
                                .mapToLong(channel::busCycles)
                                .sum(),
                        channel.bytesMoved))
                .toList();
    }

    @Override
    protected long itemsIn() {
        return ports.stream().mapToLong(port -> port.queue().served()).sum();
    }

    @Override
    protected long itemsOut() {
        return itemsIn();
    }
}
