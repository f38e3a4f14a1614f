package rastersim.clock.path;

import org.jspecify.annotations.Nullable;

/**
 * A writer's waits for room in one FIFO. Each ends on the reader's path. Waits form a run while each ends within one
 * FIFO's worth of items after the last, and twice the depth would have spared the run for that many items back.
 */
public final class RoomWait extends Awaited {
    private final int cause;
    private @Nullable Trail reader;

    /** Of the last item whose pop made room. */
    private long pushedAt;

    // The cycles from and until which twice the depth would have spared the last wait and those before it.
    private long sparedFrom;
    private long sparedUntil;

    public RoomWait(PathTracker paths, String fifo) {
        cause = paths.cause(Cause.Kind.FIFO, fifo).number();
    }

    public boolean knowsReader() {
        return reader != null;
    }

    public void setReader(Trail path) {
        reader = path;
    }

    /** The FIFO was full until the pop of an item that had been pushed in that cycle. */
    public void popped(long now, long itsPush) {
        dueAt = now + 1;
        pushedAt = itsPush;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now || reader == null) return false;
        sparedFrom = sparedUntil > pushedAt ? Math.max(sparedFrom, pushedAt) : waiter.waitingSince();
        sparedUntil = now;
        waiter.resume(now, reader, cause, now - sparedFrom);
        return true;
    }
}
