package rastersim.clock;

import rastersim.clock.path.Awaited;

/** One end of a FIFO as a registered flag: what opens it in one cycle shows in the next. It starts shut. */
final class Gate extends Signal {
    private final Awaited awaited;
    private long opensAt = Alarms.NEVER;

    // When it was last opened, by which stage, and how many cycles after that stage's work.
    long openedAt = Alarms.NEVER;
    int opener;
    int delay;

    Gate(Clock clock, String description, Awaited awaited) {
        super(clock, description);
        this.awaited = awaited;
    }

    boolean isOpen() {
        return opensAt <= clock.now();
    }

    /** Whether it is open; if not, the stage that is ticking is woken when it is. */
    boolean awaitOpen() {
        if (isOpen()) return true;
        clock.strand().await(awaited);
        if (opensAt == Alarms.NEVER) {
            await();
        } else {
            noteWait();
            clock.wakeNext(clock.ticking());
        }
        return false;
    }

    void openFromStart() {
        opensAt = 0;
    }

    /** Shuts it for the rest of this cycle, and for the next unless it is to be open then. */
    void pass(boolean openNext) {
        opensAt = openNext ? clock.now() + 1 : Alarms.NEVER;
    }

    /** Has it open in the next cycle. */
    void open(int sinceWork) {
        if (opensAt != Alarms.NEVER) return;
        openedAt = clock.now();
        opener = clock.ticking();
        delay = sinceWork;
        opensAt = clock.now() + 1;
        raise();
    }
}
