package rastersim.clock.path;

import java.util.function.IntUnaryOperator;

/**
 * The paths that one stage or client has been on lately, so that others can take over the one of a cycle gone by. Each
 * ends in the owner's own work, which becomes a stretch only when someone takes it over.
 */
public sealed class Trail permits Strand {
    final Stretches stretches;

    private final int work;
    private final int memory;

    /** A ring of pairs: the cycle in which the owner turned to a path, and the last stretch before its work. */
    private final long[] turns;

    private int newest;

    /** It is asked about that many cycles back, at the most. */
    Trail(Stretches stretches, Cause work, int memory) {
        this.stretches = stretches;
        this.work = work.number();
        this.memory = memory;
        turns = new long[4 * Integer.highestOneBit(memory + 1)];
    }

    /** Goes on from the end of a mark's path. */
    public final void turn(long now, Mark to) {
        turn(now, to.stretch);
    }

    final void turn(long now, int stretch) {
        int at = (newest + 2) & (turns.length - 1);
        turns[at] = now;
        turns[at + 1] = stretch;
        newest = at;
    }

    /** Puts a mark on the present path. */
    public final void mark(Mark mark, long left, long due) {
        mark.stretch = stretches.add((int) turns[newest + 1], turns[newest], work, 0);
        mark.leftAt = left;
        mark.dueAt = due;
    }

    /** The last stretch of the path that it was on in a cycle, up to the start of that cycle. */
    final int upTo(long cycle) {
        int at = newest;
        while (turns[at] > cycle) at = before(at);
        return turns[at] == cycle ? (int) turns[at + 1] : stretches.add((int) turns[at + 1], turns[at], work, 0);
    }

    /** Renumbers the stretches that can still be asked for. */
    final void renumber(long now, IntUnaryOperator renumbered) {
        for (int at = newest; ; at = before(at)) {
            turns[at + 1] = renumbered.applyAsInt((int) turns[at + 1]);
            if (turns[at] <= Math.max(now - memory, stretches.lastStop)) return;
        }
    }

    private int before(int at) {
        return (at - 2) & (turns.length - 1);
    }
}
