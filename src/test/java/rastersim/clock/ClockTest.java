package rastersim.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import rastersim.testing.PlainStage;

class ClockTest {
    static final ItemFormat<Parcel<Long>> NUMBERS = Parcel.format(() -> 0L, (number, fields) -> {
        fields.unsigned("number", 11, number);
        fields.flag("odd", number % 2 == 1);
    });

    private final Clock clock = new Clock(Schedule.FAST);
    private final List<Long> poppedAt = new ArrayList<>();

    private int sourceTicks;

    private void add(String name, Supplier<Activity> tick) {
        clock.add(new PlainStage(name, tick));
    }

    /** Sends the numbers from 0 through a unit and a FIFO to a reader that takes some cycles over each. */
    private Fifo<Parcel<Long>> stream(int items, int depth, int interval, int latency, int readerCycles) {
        Fifo<Parcel<Long>> fifo = new Fifo<>(clock, "sink", depth, NUMBERS);
        PipelinedUnit<Parcel<Long>> unit = new PipelinedUnit<>(clock, fifo.writer(), latency);
        long[] sent = {0};
        add("source", () -> {
            sourceTicks++;
            if (!unit.advance()) return unit.activity();
            if (sent[0] == items) return Activity.STARVED;
            return unit.issue(new Parcel<>(sent[0]++), interval);
        });
        Timer reading = new Timer(clock);
        add("sink", () -> {
            if (reading.isRunning()) return Activity.BUSY;
            if (!fifo.reader().awaitItem()) return Activity.STARVED;
            assertThat(fifo.reader().pop().content).isEqualTo(poppedAt.size());
            poppedAt.add(clock.now());
            if (poppedAt.size() == items) clock.stop();
            reading.start(readerCycles);
            return Activity.BUSY;
        });
        assertThat(clock.run(Long.MAX_VALUE)).isTrue();
        return fifo;
    }

    @Test
    void depthOneHalvesThroughput() {
        stream(4, 1, 1, 1, 1);
        assertThat(poppedAt).containsExactly(1L, 3L, 5L, 7L);
    }

    @Test
    void depthTwoGivesFullRate() {
        stream(4, 2, 1, 1, 1);
        assertThat(poppedAt).containsExactly(1L, 2L, 3L, 4L);
    }

    @Test
    void aResultCanBePoppedItsLatencyAfterItsLastBusyCycle() {
        stream(3, 2, 3, 5000, 1);
        assertThat(poppedAt).containsExactly(5002L, 5005L, 5008L);
    }

    @Test
    void aUnitThatWasBackedUpLeavesNoBubble() {
        stream(50, 2, 1, 8, 2);
        assertThat(poppedAt.get(49)).isEqualTo(8 + 49 * 2);
    }

    /** Pushes in cycles 0, 1 and 2; pops in 1, 4 and 7. Occupancy at the start of cycles 0 to 7: 0 1 1 2 2 1 1 1. */
    @Test
    void occupancyIsReadAtTheStartOfEachCycle() {
        assertThat(stream(3, 2, 1, 1, 3).meter().stats()).isEqualTo(new FifoStats("sink", 2, 12, 3, 2, 9, 2, 1));
    }

    @Test
    void aSlowReaderBlocksTheWriter() {
        stream(100, 1, 1, 1, 4);
        StageStats source = clock.stageStats().get(0);
        // Item 99 is pushed in the cycle after the pop of item 98, which is in cycle 1 + 4 * 98.
        assertThat(source.busy()).isEqualTo(100);
        assertThat(source.busy() + source.blocked()).isEqualTo(1 + 4 * 98 + 1);
    }

    /** All but the first two items find the FIFO full. After the last, the source is ticked to hand it on. */
    @Test
    void aWriterThatIsBackedUpIsTickedOnceForEachItem() {
        stream(100, 1, 1, 1, 4);
        assertThat(sourceTicks).isEqualTo(100 + 1);
    }

    @Test
    void aProbeHearsOfEachStallInItsOwnCycle() {
        List<Long> blockedAt = new ArrayList<>();
        clock.attach(new ClockProbe() {
            @Override
            public void stageChanged(long cycle, Stage stage, Activity activity) {
                if (activity == Activity.BLOCKED) blockedAt.add(cycle);
            }
        });
        stream(5, 1, 1, 1, 4);
        // Items 2, 3 and 4 are issued as the slot comes back, a cycle after the pops in 1, 5 and 9.
        assertThat(blockedAt).containsExactly(3L, 7L, 11L);
    }

    @Test
    void theTimelineAddsUpToTheBusyCyclesInFewIntervals() {
        stream(1000, 4, 7, 3, 2);
        Timeline timeline = clock.timeline();
        assertThat(timeline.busy()).hasSizeBetween(128, 256).hasSize((int)
                Math.ceil((double) clock.now() / timeline.interval()));
        assertThat(timeline.busy().stream().mapToLong(busy -> busy[0]).sum()).isEqualTo(7000);
        assertThat(timeline.busy().get(5)[0]).isEqualTo(timeline.interval());
    }

    @Test
    void overflowAndUnderflowThrowWithNameAndCycle() {
        Fifo<Parcel<Long>> fifo = new Fifo<>(clock, "setup", 4, NUMBERS);
        clock.add(new PlainStage("user", () -> Activity.STARVED));
        fifo.writer().push(new Parcel<>(0L));
        assertThatThrownBy(fifo.reader()::pop).hasMessage("FIFO setup: underflow in cycle 0");
        assertThatThrownBy(() -> fifo.writer().push(new Parcel<>(0L))).hasMessage("FIFO setup: overflow in cycle 0");
    }

    @Test
    void aDeadlockStopsAtOnceAndSaysWhoWaitsForWhom() {
        Fifo<Parcel<Long>> toLeft = new Fifo<>(clock, "left", 2, NUMBERS);
        Fifo<Parcel<Long>> toRight = new Fifo<>(clock, "right", 2, NUMBERS);
        add("left", () -> {
            if (!toRight.writer().awaitRoom()) return Activity.BLOCKED;
            toRight.writer().push(new Parcel<>(0L));
            clock.wakeIn(1);
            return Activity.BUSY;
        });
        add("right", () -> toLeft.reader().awaitItem() ? Activity.BUSY : Activity.STARVED);
        assertThatThrownBy(() -> clock.run(Long.MAX_VALUE))
                .isInstanceOf(DeadlockException.class)
                .hasMessage("""
                        deadlock in cycle 3: nothing can move again
                          left (blocked) waits for room in FIFO right
                          right (starved) waits for an item in FIFO left""");
    }

    /** Each stage starts the next, and sleeps for a time of its own first: some near, some far. */
    @Test
    void theClockTakesAnyNumberOfStages() {
        ProgressRegister turn = new ProgressRegister(clock, "its turn");
        for (int i = 0; i < 200; i++) {
            int number = i;
            Timer pause = new Timer(clock);
            int[] steps = {0};
            add("stage " + number, () -> {
                if (steps[0] == 2 || !turn.hasReached(number)) return Activity.STARVED;
                if (pause.isRunning()) return Activity.BUSY;
                if (steps[0]++ == 0) pause.start(1 + number);
                else turn.advanceTo(number + 1L);
                if (steps[0] == 2 && number == 199) clock.stop();
                return Activity.BUSY;
            });
        }
        clock.run(Long.MAX_VALUE);
        assertThat(clock.now()).isEqualTo(200 * 201 / 2 + 200);
    }

    @Test
    void progressShowsInTheNextCycleWhicheverStageTicksFirst() {
        ProgressRegister progress = new ProgressRegister(clock, "the writer");
        List<Long> seenAt = new ArrayList<>();
        Supplier<Activity> watcher = () -> {
            if (progress.hasReached(1)) seenAt.add(clock.now());
            if (seenAt.size() == 2) clock.stop();
            return Activity.HAZARD;
        };
        add("before", watcher);
        add("writer", () -> {
            progress.advanceTo(1);
            return Activity.BUSY;
        });
        add("after", watcher);
        clock.run(10);
        assertThat(seenAt).containsExactly(1L, 1L);
    }
}
