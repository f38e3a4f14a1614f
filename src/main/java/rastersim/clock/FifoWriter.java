package rastersim.clock;

import org.jspecify.annotations.Nullable;
import rastersim.clock.path.RoomWait;

/** The writing end of a {@link Fifo}. */
public final class FifoWriter<T extends Queued> extends FifoEnd<T> {
    final FifoReader<T> reader;
    final RoomWait waits;

    private @Nullable T newest;

    FifoWriter(Clock clock, Fifo<T> fifo) {
        super(clock, fifo, "room", 0);
        reader = new FifoReader<>(clock, fifo, this);
        waits = new RoomWait(clock.paths(), fifo.name(), depth);
    }

    /** Whether an item can be pushed in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitRoom() {
        return awaitOpen(waits);
    }

    /** The item is in no other FIFO, unit or pool. */
    public void push(T item) {
        if (!isOpen(clock.now())) throw broken("overflow");
pushAt(clock.now(), item, false);
    }

    /**
     * Pushes a unit's result in the first cycle in which it is finished and finds room, if that is certain by now. The
     * reader sees nothing of it before then.
     */
    boolean book(T result) {
        long cycle = Math.max(result.dueAt, opensAt);
        if (!clock.canBook(cycle)) return false;
        pushAt(cycle, result, cycle > result.dueAt);
        return true;
    }

    private void pushAt(long cycle, T item, boolean heldUp) {
        long held = items - reader.items;
        item.dueAt = cycle;
        pass(cycle);
        if (held + 1 == depth) shut();
        if (held == 0 || newest == null) reader.receive(item, cycle, heldUp);
        else newest.next = item;
        newest = item;
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(cycle, fifo, item);
    }


    /** Every slot was filled or booked until that pop. */
    void relieve(long now, long pop) {
        if (!waits.knowsReader()) waits.setReader(clock.strand());
        if (usedAt < now) waits.popped(now, pop);
        openAfter(Math.max(now, usedAt));
        opening.raise();
    }

    /** With those that are booked. */
    public long pushes() {
        return items;
    }
}
