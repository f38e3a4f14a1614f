package rastersim.clock.path;

/** A reader's waits for an item in one FIFO. Each ends on the path of the writer's work on that item. */
public final class ItemWait extends Awaited {
    private final PathTracker paths;
    private final int cause;

    /** From the writer's last work on an item to its push, unless it is held up. */
    private int lag;

    // The last item that found the FIFO empty: which stage pushed it, and how long after its work.
    private int writer;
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
    public void pushed(long cycle, int stage, boolean heldUp) {
        dueAt = cycle + 1;
        writer = stage;
        delay = heldUp ? 0 : lag;
    }

    /** The same for a push that the last item's writer has booked. */
    public void booked(long cycle) {
        pushed(cycle, writer, false);
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now) return false;
        waiter.resume(now, paths.strandOf(writer), now - 1 - delay, cause, 0);
        return true;
    }
}
