package rastersim.clock.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives one strand by hand. It is its own FIFO's reader, so that every wait stays on its path. */
class PathTrackerTest {
    private static final long ONE_INTERVAL = 1 << 30;

    private final PathTracker paths = new PathTracker();
    private final Strand stage = paths.addStrand("stage");
    private long now;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 16, 100, 5000})
    void reliefGoesBackToTheFirstWaitOfTheLastDepthPops(int depth) {
        RoomWait room = paths.roomIn("fifo", depth);
        room.setReader(stage);
        Random random = new Random(depth);
        NavigableMap<Long, Long> beganByPop = new TreeMap<>();
        long pop = 0;
        long waits = 30_000;
        long relief = 0;
        for (int wait = 0; wait < waits; wait++) {
            pop += random.nextInt(50) == 0 ? 1 + random.nextInt(2 * depth) : 1 + random.nextInt(2);
            beganByPop.put(pop, now);
            stage.await(room, 0);
            stage.stall(now, now, false);
            now += 1 + random.nextInt(5);
            room.popped(now - 1, pop);
            stage.start(now);
            relief += now - beganByPop.higherEntry(pop - depth).getValue();
            paths.tidy(++now, ONE_INTERVAL);
        }
        assertThat(charges(ONE_INTERVAL)).contains("FIFO " + waits + " relief " + relief);
    }

    @Test
    void aCycleSpentOnAFifoThatIsNotFullIsTheStagesOwn() {
        Mark longSinceAwaited =
                paths.ring(1, paths.cause(Cause.Kind.MISS, "client")).add();
        stage.mark(longSinceAwaited, 0, 11);
        stage.await(longSinceAwaited, 0);
        stage.start(0);
        stage.await(paths.roomIn("requests", 4), 0);
        stage.stall(10, 10, false);
        stage.start(11);
        now = 20;
        assertThat(charges(ONE_INTERVAL)).containsExactly("WORK 19 relief 0", "PAUSE 1 relief 0");
    }

    @Test
    void stretchesThatSpanManyIntervalsBecomeMoreSumsThanThereWereStretches() {
        for (int wait = 0; wait < 5000; wait++) {
            stage.stall(now, now, false);
            stage.start(now += 30);
            paths.tidy(now += 10, 2);
        }
        assertThat(paths.size()).isGreaterThan(50_000);
        assertThat(charges(2)).containsExactly("WORK 50000 relief 0", "PAUSE 150000 relief 0");
    }

    @Test
    void aRingKeepsOnlyTheMarksThatAreStillDue() {
        MarkRing ring = paths.ring(3, paths.cause(Cause.Kind.MISS, "client"));
        for (int event = 0; event < 10; event++) stage.mark(ring.add(), event, event + 3);
        assertThat(ring.oldest()).isEqualTo(6);
        assertThat(ring.firstDue(0)).isEqualTo(6);
        assertThat(ring.firstDue(11)).isEqualTo(8);
        assertThat(ring.firstDue(13)).isEqualTo(10);
    }

    /** Ends the frame. */
    private List<String> charges(long interval) {
        Mark stop = paths.mark();
        stage.markHere(stop, now - 1, now);
        paths.restart(stop, now);
        PathReadout readout = paths.readout();
        readout.endFrame();
        List<long[]> readings = Collections.nCopies((int) (now / interval) + 1, new long[readout.tallyValues()]);
        return readout.criticalPath(interval, readings, 0).charges().stream()
                .map(charge -> charge.cause().kind() + " "
                        + LongStream.of(charge.cycles()).sum() + " relief "
                        + LongStream.of(charge.relief()).sum())
                .toList();
    }
}
