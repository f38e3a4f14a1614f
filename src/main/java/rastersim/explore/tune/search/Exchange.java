package rastersim.explore.tune.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes a design faster within a budget: it takes room from where that costs the least, and gives it to others. */
final class Exchange {
    /** A part with less of the budget than this has nothing worth taking. */
    private static final double LEAST_SHARE = 0.001;

    private final Space space;
    private final Trials trials;
    private final double budget;
    private final double factor;
    private final Trial start;

    /** What could be cut, the cheapest first. */
    private final List<Cut> cuts = new ArrayList<>();

    private record Cut(int knob, int to, double price) {}

    /** Parts grow and shrink by one factor. */
    Exchange(Space space, Trials trials, Trial start, double budget, double factor) {
        this.space = space;
        this.trials = trials;
        this.start = start;
        this.budget = budget;
        this.factor = factor;
    }

    /** Tries each step alone, and then adds up those that gained. Returns the best that came of it. */
    Trial round(boolean withShapes) {
        priceCuts();
        List<UnaryOperator<Candidate>> steps = steps(withShapes);
        trials.prepare(steps.stream()
                .flatMap(step -> paidFor(start.design(), step).stream())
                .toList());
        Map<UnaryOperator<Candidate>, Double> times = new LinkedHashMap<>();
        for (UnaryOperator<Candidate> step : steps) {
            paidFor(start.design(), step)
                    .map(trials::measure)
                    .filter(trial -> beats(trial, start))
                    .ifPresent(trial -> times.put(step, trial.time()));
        }
        Trial best = start;
        for (UnaryOperator<Candidate> step :
                times.keySet().stream().sorted(Comparator.comparing(times::get)).toList()) {
            Trial next = paidFor(best.design(), step).map(trials::measure).orElse(best);
            if (beats(next, best)) best = next;
        }
        return best;
    }

    private static boolean beats(Trial one, Trial other) {
        return one.starved().isEmpty() && one.time() < other.time();
    }

    private void priceCuts() {
        Candidate design = start.design();
        Map<Integer, Candidate> smaller = new LinkedHashMap<>();
        for (int knob : space.sized()) {
            int from = design.get(knob);
            int to = space.lowered(design, knob, Math.max(from - start.used().get(knob), (int)
                    Math.ceil(from * (1 - 1 / factor))));
            if (space.growth(design, knob, to, from) > LEAST_SHARE * budget) smaller.put(knob, design.with(knob, to));
        }
        trials.prepare(List.copyOf(smaller.values()));
        smaller.forEach((knob, cut) -> {
            Trial trial = trials.measure(cut);
            double price = -trial.gainOver(start) / space.growth(design, knob, cut.get(knob), design.get(knob));
            if (trial.starved().isEmpty()) cuts.add(new Cut(knob, cut.get(knob), price));
        });
        cuts.sort(Comparator.comparingDouble(Cut::price));
    }

    private List<UnaryOperator<Candidate>> steps(boolean withShapes) {
        Candidate from = start.design();
        List<UnaryOperator<Candidate>> steps = new ArrayList<>();
        for (int knob : space.sized()) {
            if (start.hopes().get(knob) == 0) continue;
            steps.add(design -> design.with(knob, space.raised(design, knob, factor)));
            boolean jumps = withShapes && space.knobs().get(knob).kind() == Knob.Kind.CACHE;
            if (jumps) steps.add(design -> design.with(knob, space.raised(design, knob, factor * factor)));
        }
        for (int knob : withShapes ? space.of(Knob.Kind.SHAPE, Knob.Kind.OUTLINE) : new int[0]) {
            space.knobs()
                    .get(knob)
                    .beside(from.get(knob))
                    .forEach(value -> steps.add(design -> design.with(knob, value)));
        }
        return steps;
    }

    /** The design after a step, with just enough cut from the other parts to fit; empty if they have too little. */
    private Optional<Candidate> paidFor(Candidate before, UnaryOperator<Candidate> step) {
        return space.workable(step.apply(before)).flatMap(grown -> {
            Candidate design = grown;
            for (Cut cut : cuts) {
                double excess = space.size(design) - budget;
                if (excess <= 0) break;
                int from = design.get(cut.knob());
                int floor = Math.max(cut.to(), space.floor(design).get(cut.knob()));
                if (from <= floor || from > before.get(cut.knob())) continue;
                double part = Math.min(1, excess / space.growth(design, cut.knob(), floor, from));
                design = design.with(cut.knob(), Math.max(floor, space.lowered(design, cut.knob(), (int)
                        Math.ceil(part * (from - floor)))));
            }
            return Optional.of(design).filter(cutDown -> space.size(cutDown) <= budget);
        });
    }
}
