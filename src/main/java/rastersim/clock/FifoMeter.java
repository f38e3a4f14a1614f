package rastersim.clock;

/** What has passed one FIFO, and how full it has been, from the counts at its two ends. */
public final class FifoMeter<T extends Queued> {
    private final FifoWriter<T> writer;
    private final FifoReader<T> reader;

    FifoMeter(FifoWriter<T> writer) {
        this.writer = writer;
        reader = writer.reader;
    }

    /** At the start of this cycle. */
    public int occupancy() {
        long now = writer.clock.now();
        return (int) (writer.itemsBefore(now) - reader.itemsBefore(now));
    }

    public long pushes() {
        return writer.items;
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
        return new FifoStats(
                name(),
                writer.depth,
                format().widthBits(),
                pushes(),
                Math.max(reader.mostItems, (int) (writer.itemsBefore(last) - pops())),
                reader.sumOfCycles + occupancy() * last - writer.sumOfCycles,
                writer.cyclesShut(),
                reader.cyclesShut());
    }
}
