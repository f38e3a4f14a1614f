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
        waits = new RoomWait(clock.paths(), fifo.name());
    }

    /** Whether an item can be pushed in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitRoom() {
        return awaitOpen(waits);
    }

    /** The item is in no other FIFO, unit or pool. */
    public void push(T item) {
        item.dueAt = clock.now();
        pushFinished(item);
    }

    /** The same for a unit's result, which is due by now. */
    void pushFinished(T result) {
        if (!isOpen(clock.now())) throw broken("overflow");
        enter(result, clock.now());
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(clock.now(), fifo, result);
    }

    /**
     * Pushes a unit's result in the first cycle in which it is due and finds room, if that is certain by now. The
     * reader sees nothing of it before then.
     */
    boolean book(T result) {
        long cycle = Math.max(result.dueAt, opensAt);
        if (!clock.canBook(cycle)) return false;
        enter(result, cycle);
        return true;
    }

    private void enter(T item, long cycle) {
        long held = items - reader.items;
        pass(cycle);
        if (held + 1 == depth) shut();
        Queued last = newest;
        newest = item;
        if (held == 0 || last == null) reader.receive(item, cycle);
        else last.next = item;
        item.dueAt = cycle;
    }

    /** Every slot was filled or booked until the pop of that item. */
    void relieve(long now, Queued popped) {
        if (!waits.knowsReader()) waits.setReader(clock.strand());
        if (usedAt < now) waits.popped(now, popped.dueAt);
        openAfter(Math.max(now, usedAt));
        opening.raise();
    }

    /** Whether it was empty at the start of this cycle, with no push booked. For the host, not for a stage. */
    public boolean wasEmpty() {
        return items == reader.items && reader.usedAt < clock.now();
    }

    /** Whether it was full until the last cycle. For the host, not for a stage. */
    public boolean wasFull() {
        return waits.dueAt() == clock.now();
    }

    /** With those that are booked. */
    public long pushes() {
        return items;
    }
}
