package rastersim.clock;

import rastersim.clock.path.Awaited;

/**
 * One end of a FIFO, with its flag as a register: it can be used once in a cycle, and what the other end does shows in
 * the next. Each end has all that its stage needs at hand, since the host spends most of its time here.
 */
abstract sealed class FifoEnd<T extends Queued> permits FifoReader, FifoWriter {
    final Clock clock;
    final Fifo<T> fifo;
    final int depth;
    final Signal opening;

    // The items that have passed: how many, and when the last one did. A push that is booked counts as made.
    long items;
    long usedAt = -1;

    long opensAt;

    /** Up to the last time that it was opened. */
    long cyclesShut;

    FifoEnd(Clock clock, Fifo<T> fifo, String awaited, long opensAt) {
        this.clock = clock;
        this.fifo = fifo;
        this.opensAt = opensAt;
        depth = fifo.depth();
        opening = new Signal(clock, awaited + " in FIFO " + fifo.name());
    }

    public final FifoMeter<T> meter() {
        return fifo.meter();
    }

    final boolean isOpen(long cycle) {
        return opensAt <= cycle;
    }

    /** Whether it is open; if not, the stage that is ticking is woken when it is. */
    final boolean awaitOpen(Awaited wait) {
        if (isOpen(clock.now())) return true;
        stall(wait);
        return false;
    }

    private void stall(Awaited wait) {
        clock.await(wait);
        sleep();
    }

    /** Whether it stays shut until the other end is used. */
    final boolean isShut() {
        return opensAt == Alarms.NEVER;
    }

    /** It is not open. Has the stage that is ticking woken when it is. */
    final void sleep() {
        if (isShut()) opening.await();
        else opening.awaitIn(opensAt - clock.now());
    }

    /** An item passes, which shuts it for the rest of that cycle. */
    final void pass(long cycle) {
        items++;
        usedAt = cycle;
        opensAt = cycle + 1;
    }

    /** Keeps it shut after the item that has just passed. */
    final void shut() {
        opensAt = Alarms.NEVER;
    }

    /** Keeps it shut from the last item until the end of that cycle. */
    final void openAfter(long cycle) {
        opensAt = cycle + 1;
        cyclesShut += cycle - usedAt;
    }

    final IllegalStateException broken(String rule) {
        return new IllegalStateException("FIFO " + fifo.name() + ": " + rule + " in cycle " + clock.now());
    }
}
