package rastersim.clock.path;

import org.jspecify.annotations.Nullable;
import rastersim.fixed.Bits;

/** A writer's waits for room in one FIFO. Each ends on the reader's path. */
public final class RoomWait extends Awaited {
    private final int cause;
    private final int depth;

    /** A ring, by the number of a pop: when the first wait began that ended with that pop or a later one. */
    private final long[] began;

    private long popsAtLastWait;
    private @Nullable Trail reader;

    /** The number of the last pop that made room. */
    private long pops;

    public RoomWait(PathTracker paths, String fifo, int depth) {
        this.depth = depth;
        cause = paths.cause(Cause.Kind.FIFO, fifo).number();
        began = new long[1 << Bits.toCount(depth)];
        popsAtLastWait = -depth;
    }

    public boolean knowsReader() {
        return reader != null;
    }

    public void setReader(Trail path) {
        reader = path;
    }

    /** The FIFO was full until this pop. */
    public void popped(long now, long pop) {
        dueAt = now + 1;
        pops = pop;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now || reader == null) return false;
        waiter.resume(now, reader, cause, now - note(waiter.waitingSince()));
        return true;
    }

    /** Returns when the first wait of the last {@code depth} pops began. Twice the depth would have spared them all. */
    private long note(long since) {
        if (pops > popsAtLastWait + 1) noteGap(since);
        popsAtLastWait = pops;
        began[(int) pops & (began.length - 1)] = since;
        return began[((int) pops - depth + 1) & (began.length - 1)];
    }

    private void noteGap(long since) {
        for (long pop = Math.max(popsAtLastWait, pops - depth) + 1; pop < pops; pop++) {
            began[(int) pop & (began.length - 1)] = since;
        }
    }
}
