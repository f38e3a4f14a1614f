package rastersim.clock;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.ItemWait;
import rastersim.clock.path.Trail;

/** The reading end of a {@link Fifo}. */
public final class FifoReader<T extends Queued> extends FifoEnd<T> {
    /** The most items that there have been at the start of a cycle in which one was popped. */
    int mostItems;

    /** The cycles from push to pop, of all the items that have been popped. */
    long cyclesQueued;

    final ItemWait waits;

    /** Means nothing while the FIFO is empty. */
    @Nullable
    Queued oldest;

    private final FifoWriter<T> writer;

    /** A pop from no more items than this is nothing to {@link #remark} on. */
    private long unremarkable;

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
        if (held > unremarkable) remark(item);
        cyclesQueued += now - item.dueAt;
        pass(now);
        if (held == 1) {
            shut();
        } else {
            oldest = Objects.requireNonNull(item.next);
            if (oldest.dueAt > now) expect(oldest.dueAt);
        }
        if (held == depth) writer.relieve(now, item);
        return item;
    }

    /** Notes a pop that may set a record, or that a probe has to hear of. */
    private void remark(T item) {
        mostItems = Math.max(mostItems, meter().occupancy());
        ClockProbe probe = clock.probe();
        if (probe == null) unremarkable = mostItems;
        else probe.popped(clock.now(), fifo, item);
    }

    /** The FIFO is empty until a push that is booked. */
    private void expect(long pushedAt) {
        // The wait for the last item has to be on the path before the one for this item takes its place.
        clock.strand().catchUp(clock.now());
        waits.booked(pushedAt);
        openAfter(pushedAt);
    }

    /** Whether all that has been pushed, in this cycle too, has been popped. For the host, not for a stage. */
    public boolean isDrained() {
        return items == writer.items;
    }

    /** The FIFO is empty until this item's push. */
    void receive(T item, long pushedAt) {
        oldest = item;
        waits.pushed(pushedAt, clock.strand(), pushedAt > item.dueAt);
        openAfter(pushedAt);
        opening.raiseAt(opensAt);
    }

    /** Has a writer that waited for room take over this path, and not that of the stage that pops. */
    public void popsOn(Trail path) {
        writer.waits.setReader(path);
    }
}
