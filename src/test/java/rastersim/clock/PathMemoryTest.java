package rastersim.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import rastersim.testing.PlainStage;

class PathMemoryTest {
    private static final int ITEMS = 1_000_000;

    /** Through a FIFO of one slot each item takes a cycle of latency, and its slot a cycle to come back. */
    @Test
    void aPathOfMillionsOfStretchesIsKeptExactlyInAFewThousand() {
        Clock clock = new Clock(Schedule.FAST);
        Fifo<Parcel<Long>> fifo = new Fifo<>(clock, "slot", 1, ClockTest.NUMBERS);
        Parcel<Long> item = new Parcel<>(0L);
        clock.add(new PlainStage("writer", () -> {
            if (!fifo.writer().awaitRoom()) return Activity.BLOCKED;
            fifo.writer().push(item);
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
        addReader(clock, fifo, ITEMS);
        while (!clock.run(1000)) assertThat(clock.paths().size()).isLessThan(20_000);
        assertThat(clock.criticalPath().charges().stream()
                        .map(charge -> charge.cause().kind() + " "
                                + LongStream.of(charge.cycles()).sum()))
                .containsExactly("LATENCY " + ITEMS, "FIFO " + (ITEMS - 1), "WORK 1");
    }

    /**
     * The writer starts an item in every other cycle, as a ticket comes back, and so has gone on 10,000 times by the
     * time that the first comes out. The reader has to find the path that the writer was on back then.
     */
    @Test
    void aLongLatencyLeadsBackToThePathOfItsStart() {
        int latency = 20_000;
        int items = 100_000;
        Clock clock = new Clock(Schedule.FAST);
        Fifo<Parcel<Long>> tickets = new Fifo<>(clock, "tickets", 1, ClockTest.NUMBERS);
        Fifo<Parcel<Long>> results = new Fifo<>(clock, "results", 2, ClockTest.NUMBERS);
        clock.add(new PlainStage("office", () -> {
            if (tickets.meter().pushes() == items) return Activity.STARVED;
            if (!tickets.writer().awaitRoom()) return Activity.BLOCKED;
            tickets.writer().push(new Parcel<>(0L));
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
        PipelinedUnit<Parcel<Long>> unit = new PipelinedUnit<>(clock, results.writer(), latency);
        clock.add(new PlainStage("writer", () -> {
            if (!unit.advance()) return unit.activity();
            return tickets.reader().awaitItem() ? unit.issue(tickets.reader().pop(), 1) : Activity.STARVED;
        }));
        addReader(clock, results, items);
        clock.run(Long.MAX_VALUE);

        assertThat(clock.criticalPath().charges().stream()
                        .map(charge ->
                                charge.cause().kind() + " " + charge.cause().owner() + " "
                                        + LongStream.of(charge.cycles()).sum()))
                .containsExactly(
                        "LATENCY tickets " + items,
                        "FIFO tickets " + (items - 1),
                        "LATENCY results " + latency,
                        "WORK reader 1");
    }

    /** It pops an item whenever there is one, and stops the clock at the last. */
    private static void addReader(Clock clock, Fifo<Parcel<Long>> fifo, int items) {
        clock.add(new PlainStage("reader", () -> {
            if (!fifo.reader().awaitItem()) return Activity.STARVED;
            fifo.reader().pop();
            if (fifo.meter().pops() == items) clock.stop();
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
    }
}
