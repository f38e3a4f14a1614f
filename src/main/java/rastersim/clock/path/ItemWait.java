package rastersim.clock.path;

/** A reader's waits for an item in one FIFO. Each ends on the path of the writer's work on that item. */
public final class ItemWait extends Awaited {
    private final PathTracker paths;
    private final int cause;

    // The last item that found the FIFO empty: which stage pushed it, and how long after its work.
    private int writer;
    private int delay;

    public ItemWait(PathTracker paths, String fifo) {
        this.paths = paths;
        cause = paths.cause(Cause.Kind.LATENCY, fifo).number();
    }

    /** The FIFO was empty until this push. */
    public void pushed(long now, int stage, int sinceWork) {
        dueAt = now + 1;
        writer = stage;
        delay = sinceWork;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now) return false;
        waiter.resume(now, paths.strandOf(writer), now - 1 - delay, cause, 0);
        return true;
    }
}
