package rastersim.clock.path;

/** Something that a stage has asked for in vain. */
public abstract class Awaited {
    static final int NOBODY = -1;

    /** Of something that has to be asked in any cycle. */
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** The cycle in which it last showed or will show. This spares the host most calls of {@link #endsWait}. */
    long dueAt = UNKNOWN;

    /** The turn of a stage that has asked for nothing else in vain since, if one is known. */
    int latestOf = NOBODY;

    /** For a mark: after this cycle nobody can go on from it, and its path may be forgotten. */
    public final long dueAt() {
        return dueAt;
    }

    public final boolean isLatestOf(int turn) {
        return latestOf == turn;
    }

    final boolean mayEndWait(long now) {
        return dueAt == now || dueAt == UNKNOWN;
    }

    /** If it came in this very cycle, has the stage's strand resume from it, and returns true. */
    public abstract boolean endsWait(Strand waiter, long now);
}
