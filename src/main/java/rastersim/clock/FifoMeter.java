package rastersim.clock;

import org.jspecify.annotations.Nullable;

/** What has passed one FIFO, and how full it has been, from the counts at its two ends. */
public final class FifoMeter<T extends Queued> {
    private final FifoWriter<T> writer;
    private final FifoReader<T> reader;

    // The first item that was not in the FIFO yet when that was last asked, and how many came before it.
    private @Nullable Queued coming;
    private long come;

    FifoMeter(FifoWriter<T> writer) {
        this.writer = writer;
        reader = writer.reader;
    }

    /** At the start of this cycle. */
    public int occupancy() {
        long now = writer.clock.now();
        return (int) (pushes() - reader.items) + (reader.usedAt == now ? 1 : 0);
    }

    /** Before this cycle. */
    public long pushes() {
        long now = writer.clock.now();
        if (writer.usedAt <= now) return writer.usedAt == now ? writer.items - 1 : writer.items;
        if (come <= reader.items) {
            come = reader.items;
            coming = reader.oldest;
        }
        for (; coming != null && coming.dueAt < now; coming = coming.next) come++;
        return come;
    }

    public long pops() {
        return reader.items;
    }

    public String name() {
        return writer.fifo.name();
    }

    public ItemFormat<T> format() {
        return writer.fifo.format();
    }

    /** Between cycles. */
    public FifoStats stats() {
        long last = writer.clock.now() - 1;
        long cyclesQueued = reader.cyclesQueued;
        int heldInLast = 0;
        Queued item = reader.oldest;
        for (int left = occupancy(); left > 0 && item != null; left--, item = item.next) {
            cyclesQueued += last - item.dueAt;
            if (item.dueAt < last) heldInLast++;
        }
        long cyclesFull = writer.cyclesShut + (writer.isShut() ? Math.max(0, last - writer.usedAt) : 0);
        long cyclesEmpty =
                reader.cyclesShut + (reader.isShut() ? last - reader.usedAt : -Math.max(0, reader.opensAt - 1 - last));
        return new FifoStats(
                name(),
                writer.depth,
                format().widthBits(),
                pushes(),
                Math.max(reader.mostItems, heldInLast),
                cyclesQueued,
                cyclesFull,
                cyclesEmpty);
    }
}
