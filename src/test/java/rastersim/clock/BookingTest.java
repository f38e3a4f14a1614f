package rastersim.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rastersim.testing.PlainStage;

/** A unit that books its slots, beside a plain model that moves every result in its own cycle. */
class BookingTest {
    private static final int CYCLES = 400;

    private int depth;
    private int latency;

    // For each item, the cycles that the writer and the reader take over it.
    private int[] writing = {};
    private int[] reading = {};

    private record Figures(List<Long> poppedAt, FifoStats fifo, long writerBusy, long writerBlocked) {}

    /** The run ends with results still on their way, which must not count yet. */
    @Property(seed = "1", tries = 500)
    void bookingMovesNoPopAndNoStatistic(@ForAll long seed) {
        Random random = new Random(seed);
        depth = random.nextInt(1, 12);
        latency = random.nextBoolean() ? random.nextInt(1, 4) : random.nextInt(1, 100);
        writing = paces(random);
        reading = paces(random);
        assertThat(ticked()).isEqualTo(modelled());
    }

    /** Mostly single cycles, with longer steps that are rare or common. */
    private static int[] paces(Random random) {
        int rarity = random.nextInt(1, 20);
        return IntStream.generate(() -> random.nextInt(rarity) == 0 ? random.nextInt(2, 12) : 1)
                .limit(CYCLES)
                .toArray();
    }

    private Figures ticked() {
        Clock clock = new Clock(Schedule.FAST);
        Fifo<Parcel<Long>> fifo = new Fifo<>(clock, "sink", depth, ClockTest.NUMBERS);
        PipelinedUnit<Parcel<Long>> unit = new PipelinedUnit<>(clock, fifo.writer(), latency);
        int[] sent = {0};
        clock.add(new PlainStage(
                "source", () -> unit.advance() ? unit.issue(new Parcel<>(0L), writing[sent[0]++]) : unit.activity()));
        List<Long> poppedAt = new ArrayList<>();
        Timer entry = new Timer(clock);
        clock.add(new PlainStage("sink", () -> {
            if (entry.isRunning()) return Activity.BUSY;
            if (!fifo.reader().awaitItem()) return Activity.STARVED;
            fifo.reader().pop();
            entry.start(reading[poppedAt.size()]);
            poppedAt.add(clock.now());
            return Activity.BUSY;
        }));
        clock.add(new PlainStage("end", () -> {
            if (clock.now() == 0) clock.wakeIn(CYCLES - 1);
            else clock.stop();
            return Activity.BUSY;
        }));
        clock.run(Long.MAX_VALUE);
        StageStats source = clock.stageStats().get(0);
        return new Figures(poppedAt, fifo.meter().stats(), source.busy(), source.blocked());
    }

    private Figures modelled() {
        Queue<Long> dueInUnit = new ArrayDeque<>();
        List<Long> poppedAt = new ArrayList<>();
        int[] occupancy = new int[CYCLES];
        int pushes = 0;
        long writerFreeAt = 0;
        long readerFreeAt = 0;
        long blocked = 0;
        for (long now = 0; now < CYCLES; now++) {
            int held = pushes - poppedAt.size();
            occupancy[(int) now] = held;
            if (held > 0 && now >= readerFreeAt) {
                readerFreeAt = now + reading[poppedAt.size()];
                poppedAt.add(now);
            }
            boolean backedUp = held == depth && isDue(dueInUnit, now);
            if (now >= writerFreeAt && backedUp) blocked++;
            if (now >= writerFreeAt && !backedUp) {
                writerFreeAt = now + writing[pushes + dueInUnit.size()];
                dueInUnit.add(writerFreeAt - 1 + latency - 1);
            }
            if (held < depth && isDue(dueInUnit, now)) {
                dueInUnit.remove();
                pushes++;
            }
        }
        return new Figures(poppedAt, stats(pushes, occupancy), CYCLES - blocked, blocked);
    }

    private static boolean isDue(Queue<Long> dueInUnit, long now) {
        return !dueInUnit.isEmpty() && dueInUnit.element() <= now;
    }

    private FifoStats stats(int pushes, int[] occupancy) {
        return new FifoStats(
                "sink",
                depth,
                ClockTest.NUMBERS.widthBits(),
                pushes,
                IntStream.of(occupancy).max().orElseThrow(),
                IntStream.of(occupancy).sum(),
                IntStream.of(occupancy).filter(held -> held == depth).count(),
                IntStream.of(occupancy).filter(held -> held == 0).count());
    }
}
