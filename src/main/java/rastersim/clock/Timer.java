package rastersim.clock;

/** Counts down the cycles for which a stage is taken. */
public final class Timer {
    private final Clock clock;
    private long end;

    public Timer(Clock clock) {
        this.clock = clock;
    }

    /** Runs for that many cycles, at least 1, from this one on. */
    public void start(long cycles) {
        end = clock.now() + cycles;
        clock.occupy(cycles);
    }

    public boolean isRunning() {
        return clock.now() < end;
    }
}
