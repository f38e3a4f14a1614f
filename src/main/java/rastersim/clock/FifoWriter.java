package rastersim.clock;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;
import rastersim.fixed.Bits;

/** The writing end of a {@link Fifo}. */
public final class FifoWriter<T> extends FifoEnd<T> {
    final FifoReader<T> reader;

    /** The reader's path, if that is not its stage's. */
    @Nullable
    Trail readerPath;

    private final Cause full;
    /** A ring, by the number of a pop: when the first wait began that ended with that pop or a later one. */
    private final long[] waitBegan;

    private long popsAtLastWait;

    FifoWriter(Clock clock, Fifo<T> fifo) {
        super(clock, fifo, "room");
        reader = new FifoReader<>(clock, fifo, this);
        full = clock.paths().cause(Cause.Kind.FIFO, fifo.name());
        waitBegan = new long[1 << Bits.toCount(depth)];
        popsAtLastWait = -depth;
    }

    /** Whether an item can be pushed in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitRoom() {
        return awaitOpen();
    }

    public void push(T item) {
        push(item, 0);
    }

    /** The same for an item that the stage last worked on that many cycles ago. */
    void push(T item, int sinceWork) {
        if (!isOpen()) throw broken("overflow");
        long now = clock.now();
        long held = items - reader.items;
        if (held == slots.length) grow();
        slots[(int) items & (slots.length - 1)] = item;
        pass(now);
        if (held == depth - 1) shut(now);
        if (held == 0) reader.open(now, sinceWork);
        ClockProbe probe = clock.probe();
        if (probe != null) probe.pushed(now, fifo, item);
    }

    public long pushes() {
        return items;
    }

    /** In two copies of the ring end to end, every item is where its number now puts it. */
    private void grow() {
        Object[] grown = Arrays.copyOf(slots, Math.max(1, 2 * slots.length));
        System.arraycopy(slots, 0, grown, slots.length, slots.length);
        slots = grown;
        reader.slots = grown;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (openedAt != now - 1) return false;
        long firstBegan = noteWait(now - waiter.waited(now), reader.itemsBefore(now));
        waiter.resume(now, readerPath == null ? clock.trailOf(opener) : readerPath, now - 1, full, now - firstBegan);
        return true;
    }

    /** Returns when the first wait of the last {@code depth} pops began. Twice the depth would have spared them all. */
    private long noteWait(long began, long pops) {
        int mask = waitBegan.length - 1;
        long first = pops - depth + 1;
        waitBegan[(int) pops & mask] = began;
        for (long pop = pops - 1; pop > popsAtLastWait && pop >= first; pop--) waitBegan[(int) pop & mask] = began;
        popsAtLastWait = pops;
        return waitBegan[(int) first & mask];
    }
}
