package rastersim.clock.path;

/** A place on a path, from which whoever waits for some event goes on. It is reused for each such event. */
public final class Mark extends Awaited {
    /** The due cycle of a mark that is kept until it is moved. */
    public static final long KEPT = Long.MAX_VALUE;

    /** The cause of a mark that no stage waits for. */
    static final int NO_CAUSE = -1;

    /** What the time from leaving the path until the event is charged to. */
    final int cause;

    /** The path's last stretch, which ends at {@code leftAt}. */
    int stretch;

    long leftAt;

    /** The next in its {@link MarkRing}. */
    Mark next = this;

    Mark(int cause) {
        this.cause = cause;
        dueAt = -1;
    }

    public long leftAt() {
        return leftAt;
    }

    /** Moves it to another's path. */
    public void set(Mark on, long left, long due) {
        stretch = on.stretch;
        leftAt = left;
        dueAt = due;
    }

    /** The event will show in that cycle. */
    public void expect(long due) {
        dueAt = due;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt == now) waiter.resume(now, stretch, leftAt, cause, 0);
        return dueAt == now;
    }
}
