package rastersim.clock;

/** One end of a FIFO as a registered flag: what opens it in one cycle shows in the next. It starts shut. */
final class Gate extends Signal {
    private long opensAt = Alarms.NEVER;

    Gate(Clock clock, String description) {
        super(clock, description);
    }

    boolean isOpen() {
        return opensAt <= clock.now();
    }

    /** Whether it is open; if not, the stage that is ticking is woken when it is. */
    boolean awaitOpen() {
        if (isOpen()) return true;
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
    void open() {
        if (opensAt != Alarms.NEVER) return;
        opensAt = clock.now() + 1;
        raise();
    }
}
