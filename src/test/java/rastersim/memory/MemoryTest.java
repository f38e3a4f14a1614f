package rastersim.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.clock.Schedule;
import rastersim.testing.PlainStage;
import rastersim.testing.Traces;

class MemoryTest {
    private static final int LATENCY = 10;

    /** Of a 64-byte line: 3 for the request and 64 / 16 for the transfer. */
    private static final int PORT_CYCLES = 7;

    private final Clock clock = new Clock(Schedule.FAST);
    private final MemoryPort port = new MemoryPort(
            "memory",
            clock,
            Traces.design("memory.latency=" + LATENCY, "memory.bytes_per_cycle=16", "memory.request_cycles=3"));
    private final Channel channel = connect("texture");
    private final Deque<BooleanSupplier> script = new ArrayDeque<>();

    private Channel connect(String client) {
        Fifo<Request> queue = new Fifo<>(clock, client, 32, Request.FORMAT);
        return port.connect(client, queue, queue);
    }

    /** Does each step of the script when it can, at most one a cycle, and returns their cycles. */
    private List<Long> play() {
        List<Long> cycles = new ArrayList<>();
        clock.add(port);
        clock.add(new PlainStage("client", () -> {
            if (!script.element().getAsBoolean()) return Activity.MEMORY;
            script.remove();
            cycles.add(clock.now());
            if (script.isEmpty()) clock.stop();
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
        clock.run(Long.MAX_VALUE);
        return cycles;
    }

    private void then(Runnable step) {
        script.add(() -> {
            step.run();
            return true;
        });
    }

    private void use(Cache cache, long address, boolean writes) {
        Claim claim = new Claim();
        script.add(() -> cache.claim(address, claim));
        script.add(() -> cache.hasArrived(claim));
        then(() -> {
            if (writes) cache.markDirty(claim);
            cache.release(claim);
        });
    }

    @Test
    void readsOverlapTheirLatencyButNotTheirTransfer() {
        then(() -> channel.read(0, 64));
        then(() -> channel.read(1, 64));
        script.add(() -> channel.hasEnded(1));
        script.add(() -> channel.hasEnded(2));
        assertThat(play()).containsExactly(0L, 1L, 1L + PORT_CYCLES + LATENCY, 1L + 2 * PORT_CYCLES + LATENCY);
    }

    @Test
    void aClientWithManyRequestsDoesNotStarveOneWithFew() {
        Channel other = connect("color");
        for (int i = 0; i < 5; i++) then(() -> channel.read(0, 64));
        then(() -> other.write(0, 64));
        script.add(() -> other.hasEnded(1));
        assertThat(play()).last().isEqualTo(1L + 2 * PORT_CYCLES);
    }

    @Test
    void theLeastRecentlyUsedLineGoesAndOnlyADirtyOneIsWritten() {
        Cache cache = new Cache(clock, channel, 128, 64, 2);
        use(cache, 1, true);
        for (long address : new long[] {2, 1, 3, 1, 2, 3}) use(cache, address, false);
        play();
        assertThat(cache.stats()).isEqualTo(new ClientStats("texture", 128, 2, 5, 6, 5 * 64, 64));
    }

    @Test
    void aClaimedLineIsNotEvicted() {
        Cache cache = new Cache(clock, channel, 64, 64, 1);
        script.add(() -> cache.claim(1, new Claim()));
        script.add(() -> cache.claim(2, new Claim()));
        assertThatThrownBy(this::play)
                .hasMessageContaining("client (memory) waits for a later stage to release a texture cache line");
    }

    @Test
    void mortonOrderInterleavesColumnAndRow() {
        assertThat(Address.morton(0b101, 0b011)).isEqualTo(0b01_10_11);
        assertThat(Address.morton(0x1FFF, 0)).isEqualTo(0x155_5555);
    }
}
