package rastersim.clock;

/** Counts events, at most one a cycle. Each shows to other stages a fixed number of cycles after it happened. */
public final class DelayedCount {
    private final Clock clock;
    private final Signal added;
    private final int delay;

    /** When each of the latest events shows. */
    private final long[] showsAt;

    private long count;

    /** The delay is at least 1. The description completes "waits for ...". */
    public DelayedCount(Clock clock, int delay, String description) {
        this.clock = clock;
        this.delay = delay;
        added = new Signal(clock, description);
        showsAt = new long[2 * Integer.highestOneBit(delay)];
    }

    public void add() {
        showsAt[slot(count++)] = clock.now() + delay;
        added.raise();
    }

    /** Whether that many events show. If not, the stage that asks is woken when they do. */
    public boolean hasReached(long wanted) {
        if (wanted > count) {
            added.await();
            return false;
        }
        long left = wanted <= Math.max(0, count - showsAt.length) ? 0 : showsAt[slot(wanted - 1)] - clock.now();
        if (left > 0) added.awaitIn(left);
        return left <= 0;
    }

    private int slot(long event) {
        return (int) event & (showsAt.length - 1);
    }
}
