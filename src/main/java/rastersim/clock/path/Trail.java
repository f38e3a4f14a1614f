package rastersim.clock.path;

/**
 * The paths that one stage or client has been on lately, so that others can take over the one of a cycle gone by. Each
 * ends in the owner's own work.
 */
public sealed class Trail permits Strand {
    final Stretches stretches;

    /** It is asked about that many cycles back, at the most. */
    final int memory;

    /** The last stretch of its present path. */
    int newest;

    private final int work;

    Trail(Stretches stretches, Cause work, int memory) {
        this.stretches = stretches;
        this.work = work.number();
        this.memory = memory;
        newest = stretches.add(Stretches.ROOT, 0, this.work, 0);
    }

    /** Goes on from a mark. The time since its path was left counts as the owner's work. */
    public final void turn(long now, Mark from) {
        turn(now, from.stretch, from.leftAt, work, 0);
    }

    /**
     * Goes on from a mark whose event came in this cycle. The last cycle of the wait for it has a reason of its own.
     */
    public final void turn(long now, Mark from, Cause reason, long relief) {
        turn(now, stretches.add(from.stretch, from.leftAt, from.cause, 0), now - 1, reason.number(), relief);
    }

    final void turn(long now, int from, long left, int cause, long relief) {
        newest = stretches.add(from, newest, left, cause, relief, now, work);
    }

    /** The clock goes on after a stop. */
    void restart(long now, Mark stop) {
        turn(now, stop);
    }

    /** Puts a mark on the present path. */
    public final void mark(Mark mark, long left, long due) {
        mark.stretch = newest;
        mark.leftAt = left;
        mark.dueAt = due;
    }
}
