package rastersim.clock;

import java.util.function.Consumer;

/**
 * A bounded, registered queue that takes one item and gives one in a cycle. An item pushed in cycle t can be popped
 * in t+1, and a slot popped in t can be filled in t+1, so depth 1 gives half rate. Overflow and underflow throw.
 */
public final class Fifo<T> {
    private final Clock clock;
    private final String name;
    private final int depth;
    private final ItemFormat<T> format;
    private final SlotRing<T> slots;
    private final Signal item;
    private final Signal room;
    private final Reader reader = new Reader();
    private final Writer writer = new Writer();

    // Serial numbers: items from pops to pushes are in the FIFO, those from there to staged on their way to it.
    private long pops;
    private long pushes;
    private long staged;
    private long poppedAt = -1;
    private long pushedAt = -1;

    private final long[] cyclesAtOccupancy;
    private long countedUntil;

    Fifo(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.clock = clock;
        this.name = name;
        this.depth = depth;
        this.format = format;
        slots = new SlotRing<>(format);
        item = clock.signal("an item in FIFO " + name);
        room = clock.signal("room in FIFO " + name);
        cyclesAtOccupancy = new long[depth + 1];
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

    public Reader reader() {
        return reader;
    }

    public Writer writer() {
        return writer;
    }

    /** Shows, oldest first, the items in the FIFO and those on their way to it. For probes, not for stages. */
    public void forEachItem(Consumer<? super T> visitor) {
        for (long serial = pops; serial < staged; serial++) visitor.accept(slots.get(serial));
    }

    /** Called before a change, which first shows in the next cycle. */
    private void countThisCycle() {
        long next = clock.now() + 1;
        cyclesAtOccupancy[(int) (pushes - pops)] += next - countedUntil;
        countedUntil = next;
    }

    public FifoStats stats() {
        long[] cycles = cyclesAtOccupancy.clone();
        cycles[(int) (pushes - pops)] += clock.now() - countedUntil;
        int max = 0;
        long sum = 0;
        for (int occupancy = 0; occupancy <= depth; occupancy++) {
            if (cycles[occupancy] > 0) max = occupancy;
            sum += occupancy * cycles[occupancy];
        }
        return new FifoStats(name, depth, format.widthBits(), pushes, max, sum, cycles[depth], cycles[0]);
    }

    private IllegalStateException broken(String rule) {
        return new IllegalStateException("FIFO " + name + ": " + rule + " in cycle " + clock.now());
    }

    /** The reading end. */
    public final class Reader {
        private Reader() {}

        /** Whether nothing can be popped in this cycle. */
        public boolean isEmpty() {
            if (canPop()) return false;
            if (pushes > pops) clock.wakeAt(clock.now() + 1);
            else item.await();
            return true;
        }

        private boolean canPop() {
            long now = clock.now();
            return poppedAt != now && pushes - pops > (pushedAt == now ? 1 : 0);
        }

        /** The oldest item, left in place. */
        public T peek() {
            if (!canPop()) throw broken("underflow");
            return slots.get(pops);
        }

        /** Removes the oldest item, which stays valid until the end of the caller's tick. */
        public T pop() {
            T oldest = peek();
            Probe probe = clock.probe();
            if (probe != null) probe.popped(clock.now(), Fifo.this, oldest);
            countThisCycle();
            pops++;
            poppedAt = clock.now();
            room.raise();
            return oldest;
        }

        /** Removes the oldest item for the caller to keep, in exchange for a spare slot. */
        public T take(T spare) {
            pop();
            return slots.exchange(pops - 1, spare);
        }

        public long pops() {
            return pops;
        }
    }

    /** The writing end: fill {@link #slot}, then {@link #push}. */
    public final class Writer {
        private Writer() {}

        /** Whether nothing can be pushed in this cycle. */
        public boolean isFull() {
            if (canPush()) return false;
            if (pushes - pops < depth) clock.wakeAt(clock.now() + 1);
            else room.await();
            return true;
        }

        private boolean canPush() {
            long now = clock.now();
            return pushedAt != now && pushes - pops + (poppedAt == now ? 1 : 0) < depth;
        }

        /** Where the next item goes; it holds some earlier item's values. */
        public T slot() {
            slots.reserve(pops, staged);
            return slots.get(staged);
        }

        /** Makes an item of the caller's the next one, and returns a spare slot for it. */
        public T exchange(T next) {
            slots.reserve(pops, staged);
            return slots.exchange(staged, next);
        }

        public void push() {
            stage();
            pushStaged();
        }

        public long pushes() {
            return pushes;
        }

        /** Sets the next item aside for a later push, so that a pipelined unit need not copy it. */
        void stage() {
            slots.reserve(pops, staged);
            staged++;
        }

        void pushStaged() {
            if (!canPush()) throw broken("overflow");
            Probe probe = clock.probe();
            if (probe != null) probe.pushed(clock.now(), Fifo.this, slots.get(pushes));
            countThisCycle();
            pushes++;
            pushedAt = clock.now();
            item.raise();
        }
    }
}
