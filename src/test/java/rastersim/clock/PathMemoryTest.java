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
        Fifo<long[]> fifo = new Fifo<>(clock, "slot", 1, ClockTest.NUMBERS);
        long[] item = new long[1];
        clock.add(new PlainStage("writer", () -> {
            if (!fifo.writer().awaitRoom()) return Activity.BLOCKED;
            fifo.writer().push(item);
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
        clock.add(new PlainStage("reader", () -> {
            if (!fifo.reader().awaitItem()) return Activity.STARVED;
            fifo.reader().pop();
            if (fifo.meter().pops() == ITEMS) clock.stop();
            clock.wakeIn(1);
            return Activity.BUSY;
        }));
        while (!clock.run(1000)) assertThat(clock.paths().size()).isLessThan(20_000);
        assertThat(clock.criticalPath().charges().stream()
                        .map(charge -> charge.cause().kind() + " "
                                + LongStream.of(charge.cycles()).sum()))
                .containsExactly("LATENCY " + ITEMS, "FIFO " + (ITEMS - 1), "WORK 1");
    }
}
