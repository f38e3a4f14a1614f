package rastersim.clock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;

/**
 * Hands the clock the stages of one cycle in sets of up to 64, a bit each. A design of more than 64 stages needs that,
 * and so does any {@link Schedule} but the fast one, whose sets have one stage each.
 */
final class TickOrder {
    private final Schedule schedule;
    private final Alarms alarms;
    private final int stages;
    private final Queue<Integer> singly = new ArrayDeque<>();
    private final boolean isFast;
    private int first;

    TickOrder(Schedule schedule, Alarms alarms, int stages) {
        this.schedule = schedule;
        this.alarms = alarms;
        this.stages = stages;
        isFast = schedule.equals(Schedule.FAST);
    }

    /** The stage that the lowest bit of the last set stands for. */
    int first() {
        return first;
    }

    /** Starts a cycle in which those of the first 64 stages are due. Returns its first set, or 0 if it has none. */
    long start(long now, long firstDue) {
        first = 0;
        if (!isFast) plan(now, firstDue);
        return isFast && firstDue != 0 ? firstDue : next(now);
    }

    private void plan(long now, long firstDue) {
        List<Integer> order = new ArrayList<>();
        long due = firstDue;
        for (int stage = 0; stage < stages; stage++) {
            if (stage > 0 && stage % Long.SIZE == 0) due = alarms.take(now, stage);
            if (!schedule.skipsIdle() || (due & 1L << stage) != 0) order.add(stage);
        }
        if (schedule.shuffle() != null) Collections.shuffle(order, schedule.shuffle());
        singly.addAll(order);
    }

    /** The next set, or 0 at the end of the cycle. */
    long next(long now) {
        if (!isFast) {
            if (singly.isEmpty()) return 0;
            first = singly.remove();
            return 1;
        }
        long due = 0;
        while (due == 0 && first + Long.SIZE < stages) {
            first += Long.SIZE;
            due = alarms.take(now, first);
        }
        return due;
    }
}
