package rastersim.clock;

import org.jspecify.annotations.Nullable;
import rastersim.clock.path.ItemWait;
import rastersim.clock.path.Trail;

/** The reading end of a {@link Fifo}. */
public final class FifoReader<T extends Queued> extends FifoEnd<T> {
    /** The most items that there have been at the start of a cycle in which one was popped. */
    int mostItems;

    private final FifoWriter<T> writer;
    private final ItemWait waits;
    private @Nullable Queued oldest;

    FifoReader(Clock clock, Fifo<T> fifo, FifoWriter<T> writer) {
        super(clock, fifo, "an item", Alarms.NEVER);
        this.writer = writer;
        waits = new ItemWait(clock.paths(), fifo.name());
    }

    /** Whether an item can be popped in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitItem() {
        return awaitOpen(waits);
    }

    /** The oldest item, left in place. */
    @SuppressWarnings("unchecked") // Only a T is ever pushed.
    public T peek() {
        if (oldest == null || !isOpen(clock.now())) throw broken("underflow");
        return (T) oldest;
    }

    public T pop() {
        T item = peek();
        long now = clock.now();
        long held = writer.items - items;
        if (held > mostItems) mostItems = Math.max(mostItems, (int) (writer.itemsBefore(now) - items));
        pass(now);
        if (held == 1) shut();
        else oldest = item.next;
        if (held == depth) writer.relieve(now, items);
        ClockProbe probe = clock.probe();
        if (probe != null) probe.popped(now, fifo, item);
        return item;
    }

    /** Whether all that has been pushed, in this cycle too, has been popped. For the host, not for a stage. */
    public boolean isDrained() {
        return items == writer.items;
    }

    /** The FIFO was empty. */
    void receive(T item, long now, int sinceWork) {
        oldest = item;
        waits.pushed(now, clock.ticking(), sinceWork);
        open(now);
    }

    /** Has a writer that waited for room take over this path, and not that of the stage that pops. */
    public void popsOn(Trail path) {
        writer.waits.setReader(path);
    }
}
