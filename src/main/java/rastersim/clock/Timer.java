package rastersim.clock;

import rastersim.clock.path.Tally;

/** Counts down the cycles for which a stage is taken. */
public final class Timer {
    private final Clock clock;
    private final Tally steps;
    private long end;

    public Timer(Clock clock) {
        this.clock = clock;
        steps = clock.paths().steps();
    }

    /** Runs for that many cycles, at least 1, from this one on. */
    public void start(long cycles) {
        end = clock.now() + cycles;
        clock.occupy(cycles, steps);
    }

    public boolean isRunning() {
        return clock.now() < end;
    }
}
