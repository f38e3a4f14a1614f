package rastersim.clock.path;

/** Something that a stage has asked for in vain. */
public abstract class Awaited {
    /** Of something that has to be asked in any cycle. */
    private static final long UNKNOWN = Long.MIN_VALUE;

    /** The cycle in which it last showed or will show. This spares the host most calls of {@link #endsWait}. */
    long dueAt = UNKNOWN;

    final boolean mayEndWait(long now) {
        return dueAt == now || dueAt == UNKNOWN;
    }

    /** If it came in this very cycle, has the stage's strand resume from it, and returns true. */
    public abstract boolean endsWait(Strand waiter, long now);
}
