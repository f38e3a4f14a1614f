package rastersim.clock;

/**
 * A bounded, registered queue that takes one item and gives one in a cycle. An item pushed in cycle t can be popped in
 * t+1, and a slot popped in t can be filled in t+1, so depth 1 gives half rate. Overflow and underflow throw.
 */
public final class Fifo<T> implements FifoReader<T>, FifoWriter<T> {
    private final Ring<T> items = new Ring<>();
    private final int depth;
    private final Gate valid;
    private final Gate ready;
    private final FifoMeter<T> meter;

    public Fifo(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.depth = depth;
        valid = new Gate(clock, "an item in FIFO " + name);
        ready = new Gate(clock, "room in FIFO " + name);
        ready.openFromStart();
        meter = new FifoMeter<>(clock, name, depth, format);
    }

    @Override
    public boolean awaitRoom() {
        return ready.awaitOpen();
    }

    @Override
    public void push(T item) {
        if (!ready.isOpen()) throw meter.broken("overflow");
        items.add(item);
        int size = meter.pushed(this, item);
        ready.pass(size < depth);
        valid.open();
    }

    @Override
    public boolean awaitItem() {
        return valid.awaitOpen();
    }

    @Override
    public T peek() {
        if (!valid.isOpen()) throw meter.broken("underflow");
        return items.oldest();
    }

    @Override
    public T pop() {
        if (!valid.isOpen()) throw meter.broken("underflow");
        T item = items.remove();
        int size = meter.popped(this, item);
        valid.pass(size > 0);
        ready.open();
        return item;
    }

    @Override
    public FifoMeter<T> meter() {
        return meter;
    }

    /** What its reader waits for while it is empty. */
    public Signal item() {
        return valid;
    }

    /** What its writer waits for while it is full. */
    public Signal room() {
        return ready;
    }

    public String name() {
        return meter.name();
    }

    public ItemFormat<T> format() {
        return meter.format();
    }

    public int depth() {
        return depth;
    }
}
