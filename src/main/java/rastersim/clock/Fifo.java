package rastersim.clock;

import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;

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
    private final FifoWaits waits;

    public Fifo(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.depth = depth;
        waits = new FifoWaits(clock, name, depth);
        valid = new Gate(clock, "an item in FIFO " + name, this::itemCame);
        ready = new Gate(clock, "room in FIFO " + name, this::roomCame);
        ready.openFromStart();
        meter = new FifoMeter<>(clock, name, depth, format);
    }

    @Override
    public boolean awaitRoom() {
        return ready.awaitOpen();
    }

    @Override
    public void push(T item) {
        push(item, 0);
    }

    @Override
    public void push(T item, int sinceWork) {
        if (!ready.isOpen()) throw meter.broken("overflow");
        items.add(item);
        int size = meter.pushed(this, item);
        ready.pass(size < depth);
        valid.open(sinceWork);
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
        ready.open(0);
        return item;
    }

    @Override
    public void popsOn(Trail path) {
        waits.readerPath = path;
    }

    private boolean itemCame(Strand reader, long now) {
        return waits.itemCame(valid, reader, now);
    }

    private boolean roomCame(Strand writer, long now) {
        return waits.roomCame(ready, writer, now, meter.popsBefore(now));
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
