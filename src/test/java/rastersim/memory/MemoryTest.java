package rastersim.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.clock.Schedule;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.memory.dram.RowCounts;
import rastersim.memory.port.ChannelStats;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.ClientStats;
import rastersim.memory.port.MemoryStage;
import rastersim.memory.port.Placement;
import rastersim.memory.port.Request;
import rastersim.memory.store.Cache;
import rastersim.memory.store.CacheShape;
import rastersim.memory.store.Claim;
import rastersim.memory.store.LineList;
import rastersim.testing.PlainStage;
import rastersim.testing.Traces;

class MemoryTest {
    private static final int LATENCY = 10;

    /** Of a 64-byte line: 3 for the request and 64 / 16 for the transfer. */
    private static final int PORT_CYCLES = 7;

    private final Clock clock = new Clock(Schedule.FAST);
    private Config config =
            Traces.design("memory.latency=" + LATENCY, "memory.bytes_per_cycle=16", "memory.request_cycles=3");
    private final List<ClientPort> ports = new ArrayList<>();
    private @Nullable MemoryStage memory;

    private final Deque<BooleanSupplier> script = new ArrayDeque<>();

    private ClientPort connect(Region region) {
        return connect(Placement.ofLines(region, 64));
    }

    private ClientPort connect(Placement placement) {
        String client = Domain.spell(placement.region());
        Fifo<Request> queue = new Fifo<>(clock, client, 32, Request.FORMAT);
        ports.add(new ClientPort(clock, config, client, placement, queue.writer(), queue.reader()));
        return ports.get(ports.size() - 1);
    }

    private Cache cache(int bytes, int ways, int linesPerCycle) {
        return new Cache(
                clock,
                connect(Region.TEXTURE),
                new CacheShape(bytes, 64, ways, linesPerCycle),
                (what, words, bits) -> {});
    }

    private void design(String... settings) {
        config = Traces.change(config, settings);
    }

    /** Does each step of the script when it can, at most one a cycle, and returns their cycles. */
    private List<Long> play() {
        List<Long> cycles = new ArrayList<>();
        memory = new MemoryStage("memory", clock, config, ports, (what, words, bits) -> {});
        clock.add(memory);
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
        script.add(() -> cache.claim(address, 64, claim));
        script.add(() -> cache.hasArrived(claim));
        then(() -> {
            if (writes) cache.markDirty(claim);
            cache.release(claim);
        });
    }

    @Test
    void readsOverlapTheirLatencyButNotTheirTransfer() {
        ClientPort channel = connect(Region.TEXTURE);
        then(() -> channel.read(0, 64));
        then(() -> channel.read(1, 64));
        script.add(() -> channel.hasEnded(1));
        script.add(() -> channel.hasEnded(2));
        assertThat(play()).containsExactly(0L, 1L, 1L + PORT_CYCLES + LATENCY, 1L + 2 * PORT_CYCLES + LATENCY);
    }

    @Test
    void aClientWithManyRequestsDoesNotStarveOneWithFew() {
        ClientPort channel = connect(Region.TEXTURE);
        ClientPort other = connect(Region.COLOR);
        for (int i = 0; i < 5; i++) then(() -> channel.read(0, 64));
        then(() -> other.write(0, 64));
        script.add(() -> other.hasEnded(1));
        assertThat(play()).last().isEqualTo(1L + 2 * PORT_CYCLES);
    }

    @Test
    void theLeastRecentlyUsedLineGoesAndOnlyADirtyOneIsWritten() {
        Cache cache = cache(128, 2, 1);
        use(cache, 1, true);
        for (long address : new long[] {2, 1, 3, 1, 2, 3}) use(cache, address, false);
        play();
        assertThat(memory.clientStats())
                .containsExactly(
                        new ClientStats("texture", 128, 2, 5, 6, 5 * 64, 64, 6 * PORT_CYCLES, new RowCounts(0, 0, 0)));
    }

    @Test
    void aClaimedLineIsNotEvicted() {
        Cache cache = cache(64, 1, 1);
        script.add(() -> cache.claim(1, 64, new Claim()));
        script.add(() -> cache.claim(2, 64, new Claim()));
        assertThatThrownBy(this::play)
                .hasMessageContaining("client (memory) waits for a later stage to release a texture cache line");
    }

    /** The cycle in which that many reads of 64 bytes have ended, requested a cycle apart from cycle 0. */
    private long read(ClientPort port, int count) {
        for (int i = 0; i < count; i++) {
            int line = i;
            then(() -> port.read(line, 64));
        }
        script.add(port::isDrained);
        return play().get(count);
    }

    @Test
    void withOneRequestInFlightEachReadPaysTheWholeLatency() {
        design("memory.in_flight=1");
        assertThat(read(connect(Region.TEXTURE), 5)).isEqualTo(1 + 5 * (PORT_CYCLES + LATENCY));
    }

    @Test
    void eachRowOfALinearImagePaysForARequest() {
        Placement rows = new Placement(Region.COLOR, line -> Region.COLOR.at(0), 16, 4096);
        assertThat(read(connect(rows), 1)).isEqualTo(1 + 4 * (3 + 1) + LATENCY);
    }

    /** Lines go to the two channels in turn; the second channel starts a cycle after the first. */
    @Test
    void interleavedChannelsWorkSideBySide() {
        design("memory.channels=2", "memory.interleave_bytes=64");
        assertThat(read(connect(Region.TEXTURE), 8)).isEqualTo(2 + 4 * PORT_CYCLES + LATENCY);
    }

    @Test
    void dataThatLiesInOneChannelLeavesTheOtherIdle() {
        design("memory.channels=2", "memory.interleave_bytes=64", "memory.texture_channel=2");
        assertThat(read(connect(Region.TEXTURE), 8)).isEqualTo(1 + 8 * PORT_CYCLES + LATENCY);
        assertThat(memory.channelStats()).extracting(ChannelStats::bytes).containsExactly(0L, 8L * 64);
    }

    /** Three writes of colour are queued when a read of indices comes, while the first is being served. */
    @ParameterizedTest
    @CsvSource({"round-robin, 2", "priority, 4"})
    void priorityServesTheLaterStageFirst(String policy, int placeOfTheRead) {
        design("memory.arbitration=" + policy);
        ClientPort indices = connect(Region.INDEX);
        ClientPort color = connect(Region.COLOR);
        for (int i = 0; i < 3; i++) then(() -> color.write(0, 64));
        then(() -> indices.read(0, 64));
        script.add(indices::isDrained);
        assertThat(play()).last().isEqualTo(1L + placeOfTheRead * PORT_CYCLES + LATENCY);
    }

    @Test
    void withNoCostPerRequestClientsShareAWideCycle() {
        design("memory.request_cycles=0", "memory.bytes_per_cycle=128");
        List<ClientPort> clients = Stream.of(Region.INDEX, Region.DEPTH, Region.COLOR)
                .map(this::connect)
                .toList();
        then(() -> clients.forEach(client -> client.read(0, 64)));
        script.add(() -> clients.get(0).isDrained() && clients.get(1).isDrained());
        script.add(clients.get(2)::isDrained);
        assertThat(play()).containsExactly(0L, 2L + LATENCY, 3L + LATENCY);
    }

    /** On one clock: the FIFO, the controller's queue, tRCD, CL, four bursts of 4 clocks, the way out, the latency. */
    @Test
    void aLineFromAClosedDramRowTakesItsActivateAndItsBursts() {
        design("memory.model=dram", "clock.mhz=800");
        assertThat(read(connect(Region.TEXTURE), 1)).isEqualTo(1 + 1 + 11 + 11 + 4 * 4 + 1 + LATENCY);
        assertThat(memory.clientStats().get(0).rows()).isEqualTo(new RowCounts(3, 1, 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "2, 3", "4, 2", "8, 1"})
    void hitsTakeACycleForAsManyLinesAsTheCacheHasPorts(int linesPerCycle, long cycles) {
        Cache cache = cache(1024, 4, linesPerCycle);
        LineList lines = new LineList();
        for (int line = 0; line < 6; line++) use(cache, line, false);
        then(() -> LongStream.range(0, 6).forEach(lines::add));
        script.add(() -> cache.claim(lines, new Claim()));
        List<Long> done = play();
        assertThat(done.get(19) - done.get(18)).isEqualTo(cycles);
    }

    @Test
    void mortonOrderInterleavesColumnAndRow() {
        assertThat(Address.morton(0b101, 0b011)).isEqualTo(0b01_10_11);
        assertThat(Address.morton(0x1FFF, 0)).isEqualTo(0x155_5555);
    }
}
