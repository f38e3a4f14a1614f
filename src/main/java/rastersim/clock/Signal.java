package rastersim.clock;

/** Something that sleeping stages wait for. */
public final class Signal {
    private final Clock clock;
    private final String description;
    private int waiting;

    Signal(Clock clock, String description) {
        this.clock = clock;
        this.description = description;
    }

    /** Has the stage that is ticking woken by the next {@link #raise}. */
    public void await() {
        waiting |= clock.ticking();
    }

    /** Wakes the stages that wait, in the next cycle. */
    public void raise() {
        if (waiting == 0) return;
        clock.wakeNext(waiting);
        waiting = 0;
    }

    boolean isAwaitedBy(int stageBit) {
        return (waiting & stageBit) != 0;
    }

    String description() {
        return description;
    }
}
