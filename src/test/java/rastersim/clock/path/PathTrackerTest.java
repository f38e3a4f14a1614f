package rastersim.clock.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives one strand by hand. It is its own FIFO's reader, so that every wait stays on its path. */
class PathTrackerTest {
    private static final long ONE_INTERVAL = 1 << 30;

    private final PathTracker paths = new PathTracker();
    private final Strand stage = paths.addStrand("stage");
    private final RoomWait room = new RoomWait(paths, "fifo");
    private long now;

    PathTrackerTest() {
        room.setReader(stage);
    }

    @Test
    void theReliefOfALoneWaitIsItsLength() {
        now = 100;
        waitForRoom(7, 20);
        assertThat(charges(ONE_INTERVAL)).contains("FIFO 1 relief 7");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "to the start of a run of waits, 110, 21, 15",
        "no further than the push of the item that made room, 110, 104, 11",
        "not to a wait whose item has left the FIFO, 200, 107, 5"
    })
    void theReliefOfASecondWaitGoesBack(String howFar, long begins, long itsPush, long relief) {
        now = 100;
        waitForRoom(7, 20);
        now = begins;
        waitForRoom(5, itsPush);
        assertThat(charges(ONE_INTERVAL)).as(howFar).contains("FIFO 2 relief " + (7 + relief));
    }

    @Test
    void compactionKeepsTheRelief() {
        for (int wait = 0; wait < 30_000; wait++) {
            waitForRoom(3, now - 1);
            paths.tidy(now, ONE_INTERVAL);
        }
        assertThat(paths.size()).isLessThan(10_000);
        assertThat(charges(ONE_INTERVAL)).contains("FIFO 30000 relief 90000");
    }

    /** Until the pop of an item that was pushed in that cycle. Then the stage works for one cycle. */
    private void waitForRoom(int cycles, long itsPush) {
        stage.await(room, 0);
        stage.stall(now, now, false);
        now += cycles;
        room.popped(now - 1, itsPush);
        stage.start(now++);
    }

    @Test
    void aCycleSpentOnAFifoThatIsNotFullIsTheStagesOwn() {
        Mark longSinceAwaited = new MarkRing(paths, 1, paths.cause(Cause.Kind.MISS, "client")).addMark();
        stage.mark(longSinceAwaited, 0, 11);
        stage.await(longSinceAwaited, 0);
        stage.start(0);
        stage.await(room, 0);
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
        MarkRing ring = new MarkRing(paths, 3, paths.cause(Cause.Kind.MISS, "client"));
        for (int event = 0; event < 10; event++) stage.mark(ring.addMark(), event, event + 3);
        assertThat(ring.newestMark()).isSameAs(ring.mark(9));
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
