package rastersim.clock.path;

import org.jspecify.annotations.Nullable;

/** A reader's waits for an item in one FIFO. Each ends on the path of the writer's work on that item. */
public final class ItemWait extends Awaited {
    private final PathTracker paths;
    private final int cause;

    /** From the writer's last work on an item to its push, unless it is held up. */
    private int lag;

    // The last item that found the FIFO empty: which stage pushed it, and how long after its work.
    private @Nullable Trail writer;
    private int delay;

    public ItemWait(PathTracker paths, String fifo) {
        this.paths = paths;
        cause = paths.cause(Cause.Kind.LATENCY, fifo).number();
    }

    /** The items come from a unit of that latency. */
    public void expectLatency(int cycles) {
        lag = cycles - 1;
        paths.expectLatency(cycles);
    }

    /** The FIFO is empty until this push. An item that was held up follows whatever let its unit go on. */
    public void pushed(long cycle, Trail stage, boolean heldUp) {
        dueAt = cycle + 1;
        // It seldom changes, and storing a reference costs the host more than comparing one.
        if (writer != stage) writer = stage;
        delay = heldUp ? 0 : lag;
    }

    /** The same for a push that the last item's writer has booked. */
    public void booked(long cycle) {
        dueAt = cycle + 1;
        delay = lag;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now || writer == null) return false;
        waiter.resume(now, writer, now - 1 - delay, cause, 0);
        return true;
    }
}
