package rastersim.clock.path;

/** A place on a path, from which whoever waits for some event goes on. It is reused for each such event. */
public final class Mark {
    /** The due cycle of a mark that is kept until it is moved. */
    public static final long KEPT = Long.MAX_VALUE;

    /** The path's last stretch, which ends at {@code leftAt}. */
    int stretch;

    long leftAt;

    /** The cycle in which the event shows. After it nobody can go on from here, and the path may be forgotten. */
    long dueAt = -1;

    Mark() {}

    public long leftAt() {
        return leftAt;
    }

    public long dueAt() {
        return dueAt;
    }

    /** Moves it to another's path. */
    public void set(Mark on, long left, long due) {
        stretch = on.stretch;
        leftAt = left;
        dueAt = due;
    }
}
