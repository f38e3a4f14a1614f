package rastersim.export.draws;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares a run's cycles out among draws that overlap in the pipeline. Whenever a piece of work reaches the end of its
 * way, its draw gets the cycles since any last did. Nothing depends on the order of events within a cycle.
 */
final class CycleShares {
    /** The draws that have had cycles for dropped primitives, since work last got further than that. */
    private final List<DrawCost> provisional = new ArrayList<>();

    private long sharedUntil;

    // The cycle whose events are being gathered, and the oldest draw among them of each kind.
    private long cycle = -1;
    private boolean cleared;
    private @Nullable DrawCost finishing;
    private @Nullable DrawCost dropping;

    /** A quad has been rejected or written, or a primitive binned or walked. */
    void finish(long now, DrawCost draw) {
        moveTo(now);
        if (finishing == null || draw.number < finishing.number) finishing = draw;
    }

    /** A primitive has been dropped. That took no time if an older draw turns out to have been at work further on. */
    void drop(long now, DrawCost draw) {
        moveTo(now);
        if (dropping == null || draw.number < dropping.number) dropping = draw;
    }

    /** A clear has been carried out. Its cycles belong to no draw. */
    void clear(long now) {
        moveTo(now);
        cleared = true;
    }

    /** What is left of a frame belongs to no draw. */
    void endFrame(long end) {
        sharedUntil = end;
    }

    /** No older draw is left to take cycles from this one or those before it. */
    void settle(long number) {
        provisional.removeIf(draw -> draw.number <= number);
    }

    /** Between cycles: brings the draws' counts up to date. */
    void flush() {
        if (finishing == null && dropping == null && !cleared) return;
        long share = cycle + 1 - sharedUntil;
        sharedUntil = cycle + 1;
        if (finishing != null) {
            finishing.cycles += share + takeBack(finishing.number);
        } else if (dropping != null && !cleared) {
            if (dropping.provisional == 0) provisional.add(dropping);
            dropping.provisional += share;
            dropping.cycles += share;
        }
        cleared = false;
        finishing = null;
        dropping = null;
    }

    private void moveTo(long now) {
        if (now != cycle) flush();
        cycle = now;
    }

    private long takeBack(long older) {
        long taken = 0;
        while (!provisional.isEmpty()) {
            DrawCost draw = provisional.remove(provisional.size() - 1);
            if (draw.number > older) {
                draw.cycles -= draw.provisional;
                taken += draw.provisional;
            }
            draw.provisional = 0;
        }
        return taken;
    }
}
