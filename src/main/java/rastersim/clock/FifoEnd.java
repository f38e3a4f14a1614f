package rastersim.clock;

import rastersim.clock.path.Awaited;

/**
 * One end of a FIFO, with its flag as a register: it can be used once in a cycle, and what the other end does shows in
 * the next. Each end has all that its stage needs at hand, since the host spends most of its time here.
 */
abstract sealed class FifoEnd<T> implements Awaited permits FifoReader, FifoWriter {
    final Clock clock;
    final Fifo<T> fifo;
    final int depth;
    final Signal opening;

    /** The ring that both ends share, by an item's number. It grows to what is ever in it at once. */
    Object[] slots = {};

    // The items that have passed: how many, when the last one did, and the sum of all their cycles.
    long items;
    long usedAt = -1;
    long sumOfCycles;

    // When it was last opened, by which stage, and how many cycles after that stage's work.
    long openedAt = Alarms.NEVER;
    int opener;
    int delay;

    private long opensAt;

    /** A sum of spans: a span's start is subtracted when it begins, and its end added when it ends. */
    private long cyclesShut;

    FifoEnd(Clock clock, Fifo<T> fifo, String awaited) {
        this.clock = clock;
        this.fifo = fifo;
        depth = fifo.depth();
        opening = new Signal(clock, awaited + " in FIFO " + fifo.name());
    }

    public final FifoMeter<T> meter() {
        return fifo.meter();
    }

    final boolean isOpen() {
        return opensAt <= clock.now();
    }

    /** Whether it is open; if not, the stage that is ticking is woken when it is. */
    final boolean awaitOpen() {
        if (isOpen()) return true;
        awaitOpening();
        return false;
    }

    private void awaitOpening() {
        clock.strand().await(this);
        if (opensAt == Alarms.NEVER) opening.await();
        else opening.awaitIn(1);
    }

    /** An item passes, which shuts it for the rest of this cycle. */
    final void pass(long now) {
        items++;
        usedAt = now;
        sumOfCycles += now;
        opensAt = now + 1;
    }

    /** Keeps it shut after this cycle. */
    final void shut(long now) {
        opensAt = Alarms.NEVER;
        cyclesShut -= now + 1;
    }

    /** Has an end that is kept shut open in the next cycle. */
    final void open(long now, int sinceWork) {
        openedAt = now;
        opener = clock.ticking();
        delay = sinceWork;
        opensAt = now + 1;
        cyclesShut += now + 1;
        opening.raise();
    }

    final long itemsBefore(long cycle) {
        return usedAt == cycle ? items - 1 : items;
    }

    /** Between cycles: at the start of how many it has been shut. */
    final long cyclesShut() {
        return cyclesShut + (opensAt == Alarms.NEVER ? clock.now() : 0);
    }

    final IllegalStateException broken(String rule) {
        return new IllegalStateException("FIFO " + fifo.name() + ": " + rule + " in cycle " + clock.now());
    }
}
