package rastersim.explore.tune.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shrinks a design one cut at a time, always where the room saved costs the least time, while it stays within a limit.
 *
 * <p>A cut seldom gets cheaper as other parts shrink, so its last known cost stands in for it, and only the most
 * promising cut is measured again.
 */
final class Descent {
    /** Added to every cost, so that of free cuts the largest goes first. */
    private static final double LEAST_COST = 1e-6;

    /** A FIFO with no more than this share of the size is small. */
    private static final double SMALL = 0.01;

    private final Space space;
    private final Trials trials;
    private final int lookAhead;
    private final double limit;
    private final double grain;

    /** Where the search stands: the design, and for each knob how much to cut next (0: nothing) and that cut's cost. */
    private final class State {
        private Candidate design;
        private final int[] cut;
        private final double[] cost;

        State(Candidate design, int[] cut, double[] cost) {
            this.design = design;
            this.cut = cut.clone();
            this.cost = cost.clone();
        }

        /** The knob with the best cut, or -1. */
        int next() {
            int best = -1;
            double lowest = Double.POSITIVE_INFINITY;
            double least = grain * space.size(design);
            for (int knob = 0; knob < cut.length; knob++) {
                double saved = cut[knob] == 0
                        ? 0
                        : space.growth(design, knob, after(knob).get(knob), design.get(knob));
                if (saved <= least || (cost[knob] + LEAST_COST) / saved >= lowest) continue;
                best = knob;
                lowest = (cost[knob] + LEAST_COST) / saved;
            }
            return best;
        }

        Candidate after(int knob) {
            return design.with(knob, space.lowered(design, knob, cut[knob]));
        }

        void accept(int knob) {
            design = after(knob);
            cut[knob] = Math.min(cut[knob], (design.get(knob) + 1) / 2);
        }

        /** Cost tends to grow with the square of a cut. */
        void halve(int knob) {
            cut[knob] /= 2;
            cost[knob] /= 4;
        }
    }

    /** Cuts that save less than {@code grain} of the size are not tried. */
    Descent(Space space, Trials trials, int lookAhead, double limit, double grain) {
        this.space = space;
        this.trials = trials;
        this.lookAhead = lookAhead;
        this.limit = limit;
        this.grain = grain;
    }

    /** Descends from a trial that passes. A knob's first cut is its value over {@code divisor}. */
    void from(Trial passing, int divisor) {
        Trial start = withoutUnusedRoom(passing);
        int[] cuts = new int[space.knobs().size()];
        double[] costs = new double[cuts.length];
        for (int knob : space.sized()) {
            cuts[knob] = Math.max(1, start.design().get(knob) / divisor);
            // Taking a share of a FIFO away costs at least what adding it would gain.
            if (space.knobs().get(knob).kind() == Knob.Kind.FIFO) {
                costs[knob] = start.hopes().get(knob) / divisor;
            }
        }
        State state = new State(start.design(), cuts, costs);
        for (int knob = state.next(); knob >= 0; knob = state.next()) {
            Trial before = trials.measure(state.design);
            if (state.cost[knob] > 2 * (limit / before.time() - 1) + LEAST_COST) {
                state.halve(knob);
                continue;
            }
            if (!trials.isPrepared(state.after(knob))) trials.prepare(likelyNext(state));
            Trial trial = trials.measure(state.after(knob));
            state.cost[knob] = Math.max(0, -trial.gainOver(before));
            if (!trial.passes(limit)) {
                state.halve(knob);
            } else if (state.next() == knob) {
                state.accept(knob);
            } else if (state.cut[knob] > Math.max(1, state.design.get(knob) / 4)) {
                state.halve(knob);
            }
        }
    }

    /** Cuts the FIFOs that are too small for a run each, together, as far as that passes and is worth a run. */
    void sweepUp(Trial passing) {
        Candidate design = passing.design();
        List<Integer> small = IntStream.of(space.of(Knob.Kind.FIFO))
                .filter(knob -> space.growth(design, knob, 1, design.get(knob)) <= SMALL * passing.size())
                .boxed()
                .toList();
        cutTogether(design, small);
    }

    private Candidate cutTogether(Candidate design, List<Integer> fifos) {
        List<Integer> cuttable =
                fifos.stream().filter(knob -> design.get(knob) > 2).toList();
        if (cuttable.isEmpty()) return design;
        Candidate cut = space.set(
                design,
                Knob.Kind.FIFO,
                knob -> cuttable.contains(knob) ? Math.max(2, design.get(knob) * 2 / 3) : design.get(knob));
        if (space.size(cut) > (1 - grain / 4) * space.size(design)) return design;
        if (trials.measure(cut).passes(limit)) return cutTogether(cut, cuttable);
        int half = cuttable.size() / 2;
        return half == 0
                ? design
                : cutTogether(cutTogether(design, cuttable.subList(0, half)), cuttable.subList(half, cuttable.size()));
    }

    private Trial withoutUnusedRoom(Trial trial) {
        Candidate design = trial.design();
        Trial trimmed = trials.measure(space.set(
                design,
                Knob.Kind.FIFO,
                knob -> Math.min(design.get(knob), trial.used().get(knob))));
        return trimmed.passes(limit) ? trimmed : trial;
    }

    /** The next trials, if free cuts stay free and are taken, and those with a cost are put off. */
    private List<Candidate> likelyNext(State now) {
        State guess = new State(now.design, now.cut, now.cost);
        List<Candidate> likely = new ArrayList<>();
        for (int knob = guess.next(); knob >= 0 && likely.size() < lookAhead; knob = guess.next()) {
            if (!trials.isPrepared(guess.after(knob))) likely.add(guess.after(knob));
            if (guess.cost[knob] < LEAST_COST) guess.accept(knob);
            else guess.cut[knob] = 0;
        }
        return likely;
    }
}
