package rastersim.clock;

/** Watches one FIFO: counts what passes, adds up how full it is, and tells the clock's probe. */
public final class FifoMeter<T> {
    private final Clock clock;
    private final String name;
    private final int depth;
    private final ItemFormat<T> format;
    private long pushes;
    private long pops;
    private long pushedAt = -1;
    private long poppedAt = -1;
    private int maxOccupancy;

    // Each total is a sum of spans: a span's start is subtracted when it begins, and its end added when it ends.
    private long itemCycles;
    private long cyclesEmpty;
    private long cyclesFull;

    FifoMeter(Clock clock, String name, int depth, ItemFormat<T> format) {
        this.clock = clock;
        this.name = name;
        this.depth = depth;
        this.format = format;
    }

    /** Returns how many items there are now. */
    int pushed(Fifo<T> fifo, T item) {
        pushedAt = clock.now();
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(pushedAt, fifo, item);
        int size = (int) (++pushes - pops);
        itemCycles -= pushedAt + 1;
        if (size == depth) cyclesFull -= pushedAt + 1;
        if (size == 1) cyclesEmpty += pushedAt + 1;
        return size;
    }

    /** Returns how many items there are now. */
    int popped(Fifo<T> fifo, T item) {
        if (pushes - pops > maxOccupancy) maxOccupancy = Math.max(maxOccupancy, occupancy());
        poppedAt = clock.now();
        ClockProbe probe = clock.probe();
        if (probe != null) probe.popped(poppedAt, fifo, item);
        int size = (int) (pushes - ++pops);
        itemCycles += poppedAt + 1;
        if (size == depth - 1) cyclesFull += poppedAt + 1;
        if (size == 0) cyclesEmpty -= poppedAt + 1;
        return size;
    }

    /** At the start of this cycle. */
    public int occupancy() {
        return (int) (pushes - pops) - (pushedAt == clock.now() ? 1 : 0) + (poppedAt == clock.now() ? 1 : 0);
    }

    public long pushes() {
        return pushes;
    }

    public long pops() {
        return pops;
    }

    long popsBefore(long cycle) {
        return poppedAt == cycle ? pops - 1 : pops;
    }

    public String name() {
        return name;
    }

    public ItemFormat<T> format() {
        return format;
    }

    /** Between cycles. */
    public FifoStats stats() {
        long end = clock.now();
        int held = occupancy();
        int max = Math.max(maxOccupancy, held - (pushedAt == end - 1 ? 1 : 0));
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

    IllegalStateException broken(String rule) {
        return new IllegalStateException("FIFO " + name + ": " + rule + " in cycle " + clock.now());
    }
}
