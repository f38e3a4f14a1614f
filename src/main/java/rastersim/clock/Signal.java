package rastersim.clock;

import java.util.BitSet;

/** Something that sleeping stages wait for. */
public final class Signal {
    private final Clock clock;
    private final String description;
    // The turns of the stages that wait: a bit for each of the first 64, which is mostly all there are, and the others.
    private long waiting;
    private final BitSet waitingBeyond = new BitSet();
    private boolean awaitedBeyond;

    /** The description completes "waits for ...". */
    public Signal(Clock clock, String description) {
        this.clock = clock;
        this.description = description;
        clock.add(this);
    }

    /** Has the stage that is ticking woken by the next {@link #raise}. */
    public void await() {
        noteWait();
        int stage = clock.turn();
        if (stage < Long.SIZE) waiting |= 1L << stage;
        else awaitBeyond(stage);
    }

    private void awaitBeyond(int stage) {
        waitingBeyond.set(stage);
        awaitedBeyond = true;
    }

    /** Has the stage that is ticking woken in that many cycles, when what it waits for is known to come. */
    public void awaitIn(long cycles) {
        noteWait();
        clock.wakeIn(cycles);
    }

    private void noteWait() {
        ClockProbe probe = clock.probe();
        if (probe != null) probe.waits(clock.now(), this);
    }

    /** Wakes the stages that wait, in the next cycle. */
    public void raise() {
        if (waiting == 0 && !awaitedBeyond) return;
        ClockProbe probe = clock.probe();
        if (probe != null) probe.raised(clock.now(), this);
        clock.wakeAllNext(waiting);
        waiting = 0;
        if (awaitedBeyond) wakeBeyond(clock.now() + 1);
    }

    /** The same in any cycle to come, for something that is certain by then. */
    void raiseAt(long cycle) {
        if (cycle == clock.now() + 1) {
            raise();
            return;
        }
        for (; waiting != 0; waiting &= waiting - 1) clock.wakeAt(Long.numberOfTrailingZeros(waiting), cycle);
        if (awaitedBeyond) wakeBeyond(cycle);
    }

    private void wakeBeyond(long cycle) {
        for (int stage = waitingBeyond.nextSetBit(0); stage >= 0; stage = waitingBeyond.nextSetBit(stage + 1)) {
            clock.wakeAt(stage, cycle);
        }
        waitingBeyond.clear();
        awaitedBeyond = false;
    }

    boolean isAwaitedBy(int stage) {
        return stage < Long.SIZE ? (waiting >> stage & 1) != 0 : waitingBeyond.get(stage);
    }

    public String description() {
        return description;
    }
}
