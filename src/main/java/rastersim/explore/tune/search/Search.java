package rastersim.explore.tune.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the smallest design within a limit of time, or the fastest within a budget. Either is a local optimum. */
public final class Search {
    /** A descent ends with cuts of this share of the size; one that is only to add a point to the curve, earlier. */
    private static final double FINE = 0.002;

    private static final double COARSE = 0.01;

    /** A round that gains less than this is followed by a finer one. */
    private static final double PROGRESS = 0.005;

    /** A round that makes a design this much smaller is followed by another. */
    private static final double WORTH_ANOTHER = 0.03;

    /**
     * If less than this share can be cut from a climb's result, moving room between its parts gains next to nothing.
     */
    private static final double BALANCED = 0.05;

    private static final List<Double> FACTORS = List.of(2.0, 1.4, 1.15);
    private static final int MOST_ROUNDS = 4;

    /** The curve goes on to this many times the budget, to show what more would buy. */
    private static final int OUTLOOK = 2;

    private static final List<Integer> EVEN_DEPTHS = List.of(1, 4, 16, 64, 256);

    /** Caches are scaled by up to this many half doublings, either way. */
    private static final int WIDEST_SCALE = 16;

    private final Space space;
    private final Trials trials;
    private final int lookAhead;

    /** That many runs can be made side by side. */
    public Search(Space space, Trials trials, int lookAhead) {
        this.space = space;
        this.trials = trials;
        this.lookAhead = lookAhead;
    }

    /** Of all trials, also those that were made before. The given design has the shape to start with. */
    public Optional<Trial> smallest(Candidate given, double limit) {
        new Climb(space, trials).from(atFullRate(given), trial -> trial.passes(limit));
        if (trials.smallest(limit).isEmpty()) return Optional.empty();
        double climbed = trials.smallest(limit).orElseThrow().size();
        descend(limit, 2, COARSE);
        boolean balanced = trials.smallest(limit).orElseThrow().size() > (1 - BALANCED) * climbed;
        for (int round = 0; round < MOST_ROUNDS && !balanced; round++) {
            Trial before = trials.smallest(limit).orElseThrow();
            Trial faster = new Exchange(space, trials, before, before.size(), FACTORS.get(Math.min(round, 1)))
                    .round(round == 0);
            new Descent(space, trials, lookAhead, limit, COARSE).from(faster, 4);
            if (trials.smallest(limit).orElseThrow().size() > (1 - WORTH_ANOTHER) * before.size()) break;
        }
        descend(limit, 16, FINE);
        new Descent(space, trials, lookAhead, limit, FINE)
                .sweepUp(trials.smallest(limit).orElseThrow());
        return trials.smallest(limit);
    }

    /** Of all trials, also those that were made before. */
    public Optional<Trial> fastest(Candidate given, double budget) {
        new Climb(space, trials).from(atFullRate(given), trial -> trial.size() > OUTLOOK * budget);
        Optional<Trial> climbed = trials.fastest(budget);
        Optional<Trial> even = trials.measure(evenDesigns(given, budget)).stream()
                .filter(trial -> trial.starved().isEmpty())
                .min(Comparator.comparingDouble(Trial::time));
        Stream.of(climbed, even)
                .flatMap(Optional::stream)
                .distinct()
                .forEach(start -> improve(start, budget, FACTORS.get(0)));
        for (double factor : FACTORS) {
            trials.fastest(budget).ifPresent(best -> improve(best, budget, factor));
            trials.fastest(budget).ifPresent(best -> descend(best.time(), 8, COARSE));
        }
        trials.fastest(budget).ifPresent(best -> improve(best, budget, FACTORS.get(FACTORS.size() - 1)));
        trials.fastest(budget).ifPresent(best -> descend(best.time(), 2, COARSE));
        return trials.fastest(budget);
    }

    /** The smallest design within a looser limit, for the curve. Some trial is within it. */
    public Trial roughlySmallest(double limit) {
        descend(limit, 4, 2 * COARSE);
        return trials.smallest(limit).orElseThrow();
    }

    /** The smallest of all designs, whatever its speed. */
    public Candidate least(Candidate given) {
        Candidate least = space.floor(given);
        while (true) {
            Candidate next = space.reshaped(least, Knob.Kind.SHAPE, Knob.Kind.OUTLINE).stream()
                    .map(space::floor)
                    .min(Comparator.comparingDouble(space::size))
                    .orElse(least);
            if (space.size(next) >= space.size(least)) return least;
            least = next;
        }
    }

    /** FIFOs of one slot all halve the rate together, so that no single one would gain by growing. */
    private Candidate atFullRate(Candidate given) {
        return space.set(space.floor(given), Knob.Kind.FIFO, knob -> 2);
    }

    private void descend(double limit, int divisor, double grain) {
        new Descent(space, trials, lookAhead, limit, grain)
                .from(trials.smallest(limit).orElseThrow(), divisor);
    }

    private void improve(Trial start, double budget, double factor) {
        Trial at = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Trial next = new Exchange(space, trials, at, budget, factor).round(factor == FACTORS.get(0));
            if (next.gainOver(at) < PROGRESS) return;
            at = next;
        }
    }

    /** What a designer would try first: one depth for all FIFOs, and the given caches scaled to fill the budget. */
    private List<Candidate> evenDesigns(Candidate given, double budget) {
        Candidate least = least(given);
        List<Candidate> designs = new ArrayList<>(List.of(least));
        for (Candidate shape : outlines(given)) {
            for (int depth : EVEN_DEPTHS) {
                Candidate deepened = space.set(shape, Knob.Kind.FIFO, knob -> depth);
                int fitting = -WIDEST_SCALE - 1;
                for (int stride = WIDEST_SCALE; stride > 0; stride /= 2) {
                    if (space.size(scaled(deepened, given, fitting + stride)) <= budget) fitting += stride;
                }
                if (fitting < -WIDEST_SCALE) break;
                // One slot is a last resort.
                if (depth == EVEN_DEPTHS.get(1)) designs.remove(designs.size() - 1);
                designs.add(scaled(deepened, given, fitting));
            }
        }
        return designs.stream().filter(design -> space.size(design) <= budget).toList();
    }

    private Candidate scaled(Candidate design, Candidate given, int halfDoublings) {
        double scale = Math.pow(2, halfDoublings / 2.0);
        return space.workable(space.set(design, Knob.Kind.CACHE, knob -> (int) (scale * given.get(knob))))
                .orElseThrow();
    }

    /** The given design with each combination of the outline's values. */
    public List<Candidate> outlines(Candidate given) {
        List<Candidate> outlines = List.of(given);
        for (int knob : space.of(Knob.Kind.OUTLINE)) {
            outlines = outlines.stream()
                    .flatMap(design -> space.knobs().get(knob).values().mapToObj(value -> design.with(knob, value)))
                    .toList();
        }
        return outlines.stream()
                .flatMap(design -> space.workable(design).stream())
                .toList();
    }
}
