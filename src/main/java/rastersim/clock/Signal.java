package rastersim.clock;

import java.util.Arrays;

/** Something that sleeping stages wait for. */
public final class Signal {
    private final Clock clock;
    private final String description;
    private int[] waiting = new int[1];
    private int waitingCount;

    /** The description completes "waits for ...". */
    public Signal(Clock clock, String description) {
        this.clock = clock;
        this.description = description;
        clock.add(this);
    }

    /** Has the stage that is ticking woken by the next {@link #raise}. */
    public void await() {
        noteWait();
        int stage = clock.ticking();
        if (isAwaitedBy(stage)) return;
        if (waitingCount == waiting.length) waiting = Arrays.copyOf(waiting, 2 * waitingCount);
        waiting[waitingCount++] = stage;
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
        if (waitingCount == 0) return;
        ClockProbe probe = clock.probe();
        if (probe != null) probe.raised(clock.now(), this);
        while (waitingCount > 0) clock.wakeNext(waiting[--waitingCount]);
    }

    boolean isAwaitedBy(int stage) {
        for (int i = 0; i < waitingCount; i++) {
            if (waiting[i] == stage) return true;
        }
        return false;
    }

    public String description() {
        return description;
    }
}
