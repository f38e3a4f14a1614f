package rastersim.clock;

/**
 * A bounded, registered queue that takes one item and gives one in a cycle. An item pushed in cycle t can be popped in
 * t+1, and a slot popped in t can be filled in t+1, so depth 1 gives half rate. Overflow and underflow throw.
 */
public final class Fifo<T extends Queued> {
    private final String name;
    private final int depth;
    private final ItemFormat<T> format;
    private final FifoWriter<T> writer;
    private final FifoMeter<T> meter;

    public Fifo(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.name = name;
        this.depth = depth;
        this.format = format;
        writer = new FifoWriter<>(clock, this);
        meter = new FifoMeter<>(writer);
    }

    public FifoWriter<T> writer() {
        return writer;
    }

    public FifoReader<T> reader() {
        return writer.reader;
    }

    public FifoMeter<T> meter() {
        return meter;
    }

    /** What its reader waits for while it is empty. */
    public Signal item() {
        return reader().opening;
    }

    /** What its writer waits for while it is full. */
    public Signal room() {
        return writer.opening;
    }

    public String name() {
        return name;
    }

    public ItemFormat<T> format() {
        return format;
    }

    public int depth() {
        return depth;
    }
}
