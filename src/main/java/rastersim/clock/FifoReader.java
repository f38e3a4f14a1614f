package rastersim.clock;

import rastersim.clock.path.Cause;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;

/** The reading end of a {@link Fifo}. */
public final class FifoReader<T> extends FifoEnd<T> {
    /** The most items that there have been at the start of a cycle in which one was popped. */
    int mostItems;

    private final FifoWriter<T> writer;
    private final Cause latency;

    FifoReader(Clock clock, Fifo<T> fifo, FifoWriter<T> writer) {
        super(clock, fifo, "an item");
        this.writer = writer;
        latency = clock.paths().cause(Cause.Kind.LATENCY, fifo.name());
        shut(-1);
    }

    /** Whether an item can be popped in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitItem() {
        return awaitOpen();
    }

    /** The oldest item, left in place. */
    @SuppressWarnings("unchecked") // Only a T is ever stored.
    public T peek() {
        if (!isOpen()) throw broken("underflow");
        return (T) slots[(int) items & (slots.length - 1)];
    }

    public T pop() {
        T item = peek();
        long now = clock.now();
        long held = writer.items - items;
        if (held > mostItems) mostItems = Math.max(mostItems, (int) (writer.itemsBefore(now) - items));
        pass(now);
        if (held == 1) shut(now);
        if (held == depth) writer.open(now, 0);
        ClockProbe probe = clock.probe();
        if (probe != null) probe.popped(now, fifo, item);
        return item;
    }

    /** Has a writer that waited for room take over this path, and not that of the stage that pops. */
    public void popsOn(Trail path) {
        writer.readerPath = path;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (openedAt != now - 1) return false;
        waiter.resume(now, clock.trailOf(opener), now - 1 - delay, latency, 0);
        return true;
    }
}
