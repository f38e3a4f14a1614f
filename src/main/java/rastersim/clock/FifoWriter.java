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
        push(item, clock.now(), 0);
    }

    /** The same for an item that the stage last worked on that many cycles ago. */
    void push(T item, long now, int sinceWork) {
        if (!isOpen(now)) throw broken("overflow");
        long held = items - reader.items;
        pass(now);
        if (held + 1 == depth) shut();
        if (held == 0 || newest == null) reader.receive(item, now, sinceWork);
        else newest.next = item;
        newest = item;
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(now, fifo, item);
    }

    /** The FIFO was full until that pop. */
    void relieve(long now, long pop) {
        if (!waits.knowsReader()) waits.setReader(clock.strand());
        waits.popped(now, pop);
        open(now);
    }

    public long pushes() {
        return items;
    }
}
