package rastersim.clock;

import rastersim.clock.path.Strand;

/**
 * A part of the machine that acts once a cycle, on the state at the start of that cycle.
 *
 * <p>A stage sleeps unless something wakes it, and keeps its last activity meanwhile. It need not ask to be woken:
 * every FIFO, timer and counter that answers "not yet" wakes the asker when its answer changes.
 */
public abstract class Stage {
    @SuppressWarnings("NullAway.Init") // Set by the clock that ticks it.
    Strand strand;

    boolean offPaths;

    private final String name;
    private final long[] cycles = new long[Activity.values().length];
    // What it does, by its ordinal, and since when.
    private int activity = Activity.STARVED.ordinal();
    private long since;

    /** Cycles of {@link #workOnce}, which count as blocked in the figures above. */
    private long workedOnce;

    protected Stage(String name) {
        this.name = name;
    }

    /** Spares the host the waits of a stage whose path no other ever takes over. */
    protected final void stayOffPaths() {
        offPaths = true;
    }

    /** Does one cycle's work, and says what it was. */
    protected abstract Activity tick();

    protected abstract long itemsIn();

    protected abstract long itemsOut();

    public final String name() {
        return name;
    }

    final Activity activity() {
        return Activity.values()[activity];
    }

    final boolean is(Activity other) {
        return activity == other.ordinal();
    }

    /** It is busy in this cycle, and blocked from the next. */
    final void workOnce(long now) {
        if (!is(Activity.BLOCKED)) change(Activity.BLOCKED, now);
        workedOnce++;
    }

    /** Ends a wait, or a time of work, before this cycle. */
    final void change(Activity next, long now) {
        cycles[activity] += now - since;
        activity = next.ordinal();
        since = now;
    }

    /** Cycles spent on an activity before a cycle that is not earlier than the last change. */
    final long cycles(Activity counted, long before) {
        long moved = counted == Activity.BUSY ? workedOnce : counted == Activity.BLOCKED ? -workedOnce : 0;
        return cycles[counted.ordinal()] + (is(counted) ? before - since : 0) + moved;
    }

    final StageStats stats(long before) {
        return new StageStats(
                name,
                cycles(Activity.BUSY, before),
                cycles(Activity.STARVED, before),
                cycles(Activity.BLOCKED, before),
                cycles(Activity.MEMORY, before),
                cycles(Activity.HAZARD, before),
                itemsIn(),
                itemsOut());
    }
}
