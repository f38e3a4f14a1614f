package rastersim.memory;

import java.util.Arrays;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.fixed.Bits;

/**
 * The one way to memory. It serves its clients in turn, a request each. A request holds the port for its fixed cost
 * and its transfer. A write ends there; a read's data can be used a latency later, and the port is free meanwhile.
 */
public final class MemoryPort extends Stage {
    private final Clock clock;
    private final Config config;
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
        this.config = config;
        latency = config.get(MemorySettings.MEMORY_LATENCY);
        bytesPerCycle = config.get(MemorySettings.MEMORY_BYTES_PER_CYCLE);
        requestCycles = config.get(MemorySettings.MEMORY_REQUEST_CYCLES);
        transfer = new Timer(clock);
    }

    /** Adds a client, whose requests wait in the named FIFO. */
    public Channel connect(String client, Setting<Integer> queue) {
        Channel channel = new Channel(clock, client, clock.fifo(queue.name(), config.get(queue), Request.FORMAT));
        channels = Arrays.copyOf(channels, channels.length + 1);
        channels[channels.length - 1] = channel;
        return channel;
    }

    @Override
    protected Activity tick() {
        if (transfer.isRunning()) return Activity.BUSY;
        for (int asked = 0; asked < channels.length; asked++) {
            Channel channel = channels[nextInTurn];
            if (++nextInTurn == channels.length) nextInTurn = 0;
            if (!channel.waiting().isEmpty()) return serve(channel);
        }
        return Activity.STARVED;
    }

    private Activity serve(Channel channel) {
        Request request = channel.waiting().pop();
        int cycles = requestCycles + Bits.divideUp(request.bytes, bytesPerCycle);
        channel.grant(clock.now() + cycles + (request.write ? 0 : latency));
        transfer.start(cycles);
        served++;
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
