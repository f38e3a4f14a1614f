package rastersim.clock;

import java.util.function.Consumer;

/**
 * A bounded, registered queue that takes one item and gives one in a cycle. An item pushed in cycle t can be popped
 * in t+1, and a slot popped in t can be filled in t+1, so depth 1 gives half rate. Overflow and underflow throw.
 */
public final class Fifo<T> implements FifoReader<T>, FifoWriter<T> {
    private static final long NEVER = Long.MAX_VALUE;

    private final Clock clock;
    private final String name;
    private final int depth;
    private final ItemFormat<T> format;
    private final Signal item;
    private final Signal room;

    /** Reused slots, by serial number. The ring grows to what is in use, and always has one free. */
    private Object[] slots;

    // Serial numbers: items from pops to pushes are in the FIFO, those from there to staged on their way to it.
    private long pops;
    private long pushes;
    private long staged;

    // The first cycles in which each end can be used, as far as is known.
    private long poppableAt = NEVER;
    private long pushableAt;

    // Each total is a sum of spans: a span's start is subtracted when it begins, and its end added when it ends.
    private long itemCycles;
    private long cyclesEmpty;
    private long cyclesFull;

    private long pushedAt = -1;
    private long maxOccupancy;

    Fifo(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.clock = clock;
        this.name = name;
        this.depth = depth;
        this.format = format;
        slots = new Object[] {format.newSlot()};
        item = clock.signal("an item in FIFO " + name);
        room = clock.signal("room in FIFO " + name);
    }

    public String name() {
        return name;
    }

    public int depth() {
        return depth;
    }

    public ItemFormat<T> format() {
        return format;
    }

    public FifoReader<T> reader() {
        return this;
    }

    public FifoWriter<T> writer() {
        return this;
    }

    @Override
    public boolean isEmpty() {
        return isBefore(poppableAt, item);
    }

    @Override
    public boolean isFull() {
        return isBefore(pushableAt, room);
    }

    private boolean isBefore(long cycle, Signal change) {
        if (cycle <= clock.now()) return false;
        if (cycle == NEVER) change.await();
        else clock.wakeIn(1);
        return true;
    }

    @Override
    public T peek() {
        if (poppableAt > clock.now()) throw broken("underflow");
        return slotOf(pops);
    }

    @Override
    public T pop() {
        T oldest = peek();
        ClockProbe probe = clock.probe();
        if (probe != null) probe.popped(clock.now(), this, oldest);
        long next = clock.now() + 1;
        if (pushes - pops > maxOccupancy) {
            maxOccupancy = Math.max(maxOccupancy, pushes - pops - (pushedAt == clock.now() ? 1 : 0));
        }
        itemCycles += next;
        poppableAt = next;
        if (++pops == pushes) {
            poppableAt = NEVER;
            cyclesEmpty -= next;
        }
        if (pushableAt == NEVER) {
            pushableAt = next;
            cyclesFull += next;
            room.raise();
        }
        return oldest;
    }

    @Override
    public T take(T spare) {
        T oldest = pop();
        slots[(int) (pops - 1) & (slots.length - 1)] = spare;
        return oldest;
    }

    @Override
    public T slot() {
        return slotOf(staged);
    }

    @Override
    public T exchange(T next) {
        T spare = slot();
        fill(next);
        return spare;
    }

    /** Puts an item in the place of {@link #slot}, which the caller has kept. */
    void fill(T next) {
        slots[(int) staged & (slots.length - 1)] = next;
    }

    @Override
    public void push() {
        stage();
        pushStaged();
    }

    /** Sets the next item aside for a later push, so that a pipelined unit need not copy it. */
    void stage() {
        if (++staged - pops == slots.length) grow();
    }

    void pushStaged() {
        if (pushableAt > clock.now()) throw broken("overflow");
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(clock.now(), this, slotOf(pushes));
        pushedAt = clock.now();
        long next = pushedAt + 1;
        itemCycles -= next;
        pushableAt = next;
        if (++pushes - pops == depth) {
            pushableAt = NEVER;
            cyclesFull -= next;
        }
        if (poppableAt == NEVER) {
            poppableAt = next;
            cyclesEmpty += next;
            item.raise();
        }
    }

    @Override
    public long pops() {
        return pops;
    }

    @Override
    public long pushes() {
        return pushes;
    }

    /** Shows, oldest first, the items in the FIFO and those on their way to it. For probes, not for stages. */
    public void forEachItem(Consumer<? super T> visitor) {
        for (long serial = pops; serial < staged; serial++) visitor.accept(slotOf(serial));
    }

    @SuppressWarnings("unchecked") // Only a T is ever stored.
    private T slotOf(long serial) {
        return (T) slots[(int) serial & (slots.length - 1)];
    }

    private void grow() {
        Object[] grown = new Object[2 * slots.length];
        for (long serial = pops; serial < pops + grown.length; serial++) {
            grown[(int) serial & (grown.length - 1)] = serial < staged ? slotOf(serial) : format.newSlot();
        }
        slots = grown;
    }

    /** Between cycles. */
    public FifoStats stats() {
        long end = clock.now();
        long held = pushes - pops;
        int max = (int) Math.max(maxOccupancy, held - (pushedAt == end - 1 ? 1 : 0));
        return new FifoStats(
                name,
                depth,
                format.widthBits(),
                pushes,
                max,
                itemCycles + held * end,
                cyclesFull + (held == depth ? end : 0),
                cyclesEmpty + (held == 0 ? end : 0));
    }

    private IllegalStateException broken(String rule) {
        return new IllegalStateException("FIFO " + name + ": " + rule + " in cycle " + clock.now());
    }
}
