package rastersim.clock;

import rastersim.clock.path.Awaited;
import rastersim.clock.path.Cause;
import rastersim.clock.path.MarkRing;
import rastersim.clock.path.Strand;

/** Counts events, at most one a cycle. Each shows to other stages a fixed number of cycles after it happened. */
public final class DelayedCount {
    private final Clock clock;
    private final Signal added;
    private final int delay;

    private final Awaited awaited = new Awaited() {
        @Override
        public boolean endsWait(Strand waiter, long now) {
            return came(waiter, now);
        }
    };

    /** Of the latest events: each is due when it shows. */
    private final MarkRing events;

    /** The delay is at least 1. The description completes "waits for ...". */
    public DelayedCount(Clock clock, int delay, Cause delayed, String description) {
        this.clock = clock;
        this.delay = delay;
        added = new Signal(clock, description);
        events = new MarkRing(clock.paths(), delay, delayed);
    }

    public void add() {
        clock.strand().markHere(events.addMark(), clock.now(), clock.now() + delay);
        added.raise();
    }

    /** Whether that many events show. If not, the stage that asks is woken when they do. */
    public boolean hasReached(long wanted) {
        boolean happened = wanted <= events.count();
        if (wanted <= events.oldest() || (happened && events.mark(wanted - 1).dueAt() <= clock.now())) return true;
        clock.await(awaited);
        if (happened) added.awaitIn(events.mark(wanted - 1).dueAt() - clock.now());
        else added.await();
        return false;
    }

    private boolean came(Strand waiter, long now) {
        long first = events.firstDue(now);
        return first < events.count() && events.mark(first).endsWait(waiter, now);
    }
}
