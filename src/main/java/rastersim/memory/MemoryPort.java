package rastersim.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.fixed.Bits;

/**
 * The one way to memory. It serves its clients in turn, a request each. A request holds the port for its fixed cost
 * and its transfer. A write ends there; a read's data can be used a latency later, and the port is free meanwhile.
 */
public final class MemoryPort extends Stage {
    private final Clock clock;
    private final Pool<Request> pool = new Pool<>(home -> new Request());
    private final List<FifoReader<Request>> queues = new ArrayList<>();
    private final int latency;
    private final int bytesPerCycle;
    private final int requestCycles;
    private final Timer transfer;
    private Channel[] channels = {};
    private int nextInTurn;
    private long served;

    public MemoryPort(String name, Clock clock, Config config) {
        super(name);
        this.clock = clock;

        latency = config.get(MemorySettings.MEMORY_LATENCY);
        bytesPerCycle = config.get(MemorySettings.MEMORY_BYTES_PER_CYCLE);
        requestCycles = config.get(MemorySettings.MEMORY_REQUEST_CYCLES);
        transfer = new Timer(clock);
    }

    /** Adds a client, with the two ends of the FIFO in which its requests wait. */
    public Channel connect(String client, FifoWriter<Request> from, FifoReader<Request> to) {
        Channel channel = new Channel(clock, client, from, pool);
        queues.add(to);
        channels = Arrays.copyOf(channels, channels.length + 1);
        channels[channels.length - 1] = channel;
        return channel;
    }

    @Override
    protected Activity tick() {
        if (transfer.isRunning()) return Activity.BUSY;
        for (int asked = 0; asked < channels.length; asked++) {
            int client = nextInTurn;
            if (++nextInTurn == channels.length) nextInTurn = 0;
            if (queues.get(client).awaitItem()) {
                return serve(channels[client], queues.get(client).pop());
            }
        }
        return Activity.STARVED;
    }

    private Activity serve(Channel channel, Request request) {
        int cycles = requestCycles + Bits.divideUp(request.bytes, bytesPerCycle);
        channel.grant(clock.now() + cycles + (request.write ? 0 : latency));
        transfer.start(cycles);
        served++;
        pool.give(request);
        return Activity.BUSY;
    }

    /** Whether every request made so far has ended. */
    public boolean isDrained() {
        for (Channel channel : channels) {
            if (!channel.hasEnded(channel.requests())) return false;
        }
        return true;
    }

    /** Bytes asked for so far, read and written. */
    public long bytes() {
        return Arrays.stream(channels).mapToLong(Channel::bytes).sum();
    }

    @Override
    protected long itemsIn() {
        return served;
    }

    @Override
    protected long itemsOut() {
        return served;
    }
}
