package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.List;

/**
 * Shrinks FIFOs one cut at a time, always where a bit saved costs the fewest cycles, until no FIFO can lose a slot.
 *
 * <p>A cut seldom gets cheaper as other FIFOs shrink, so its last known cost stands in for it, and only the most
 * promising cut is measured again.
 */
final class Descent {
    /** Added to every cost, so that of free cuts the largest goes first. */
    private static final double LEAST_COST = 1e-6;

    private final Trials trials;
    private final int lookAhead;

    /** Where the search stands: the depths, and for each FIFO the slots to cut next (0: none) and that cut's cost. */
    private final class State {
        private Depths depths;
        private final int[] cut;
        private final double[] cost;

        State(Depths depths, int[] cut, double[] cost) {
            this.depths = depths;
            this.cut = cut.clone();
            this.cost = cost.clone();
        }

        /** The FIFO with the best cut, or -1. */
        int next() {
            int best = -1;
            for (int fifo = 0; fifo < cut.length; fifo++) {
                if (cut[fifo] > 0 && (best < 0 || price(fifo) < price(best))) best = fifo;
            }
            return best;
        }

        Depths after(int fifo) {
            return depths.with(fifo, depths.get(fifo) - cut[fifo]);
        }

        void accept(int fifo) {
            depths = after(fifo);
            cut[fifo] = Math.min(cut[fifo], depths.get(fifo) / 2);
        }

        /** Cost tends to grow with the square of a cut. */
        void halve(int fifo) {
            cut[fifo] /= 2;
            cost[fifo] /= 4;
        }

        private double price(int fifo) {
            return (cost[fifo] + LEAST_COST) / ((double) cut[fifo] * trials.width(fifo));
        }
    }

    Descent(Trials trials, int lookAhead) {
        this.trials = trials;
        this.lookAhead = lookAhead;
    }

    /** Descends from passing depths. A FIFO's first cut is its depth over {@code divisor}; one FIFO may be spared. */
    void from(Depths start, int divisor, int spared) {
        int[] cuts = new int[trials.fifos()];
        for (int fifo = 0; fifo < cuts.length; fifo++) {
            if (fifo != spared && start.get(fifo) > 1) cuts[fifo] = Math.max(1, start.get(fifo) / divisor);
        }
        State state = new State(start, cuts, new double[cuts.length]);
        for (int fifo = state.next(); fifo >= 0; fifo = state.next()) {
            if (!trials.isPrepared(state.after(fifo))) trials.prepare(likelyNext(state));
            Trial trial = trials.measure(state.after(fifo));
            state.cost[fifo] =
                    Math.max(0, trial.slowdown() - trials.measure(state.depths).slowdown());
            if (!trials.passes(trial)) {
                state.halve(fifo);
            } else if (state.next() == fifo) {
                state.accept(fifo);
            } else if (state.cut[fifo] > Math.max(1, state.depths.get(fifo) / 4)) {
                state.halve(fifo);
            }
        }
    }

    /** The next trials, if free cuts stay free and are taken, and those with a cost are put off. */
    private List<Depths> likelyNext(State now) {
        State guess = new State(now.depths, now.cut, now.cost);
        boolean stillFree = true;
        for (double cost : now.cost) stillFree &= cost < LEAST_COST;
        List<Depths> likely = new ArrayList<>();
        for (int fifo = guess.next(); fifo >= 0 && likely.size() < lookAhead; fifo = guess.next()) {
            if (!trials.isPrepared(guess.after(fifo))) likely.add(guess.after(fifo));
            if (stillFree) guess.accept(fifo);
            else guess.cut[fifo] = 0;
        }
        return likely;
    }
}
