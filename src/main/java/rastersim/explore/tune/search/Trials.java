package rastersim.explore.tune.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs designs, none twice. Runs made ahead of need stay out of the record, so the threads change no result. */
public final class Trials {
    private final Function<List<Candidate>, List<Trial>> simulator;
    private final Map<Candidate, Trial> simulated = new HashMap<>();
    private final Map<Candidate, Trial> record = new LinkedHashMap<>();

    /** The simulator may work in parallel. */
    public Trials(Function<List<Candidate>, List<Trial>> simulator) {
        this.simulator = simulator;
    }

    public Trial measure(Candidate design) {
        prepare(List.of(design));
        return record.computeIfAbsent(design, simulated::get);
    }

    public List<Trial> measure(List<Candidate> designs) {
        prepare(designs);
        return designs.stream().map(this::measure).toList();
    }

    boolean isPrepared(Candidate design) {
        return simulated.containsKey(design);
    }

    /** Simulates, all at once, designs that are likely to be asked for. */
    void prepare(List<Candidate> likely) {
        List<Candidate> missing =
                likely.stream().distinct().filter(design -> !isPrepared(design)).toList();
        if (!missing.isEmpty()) simulator.apply(missing).forEach(trial -> simulated.put(trial.design(), trial));
    }

    public Optional<Trial> smallest(double limit) {
        return record.values().stream()
                .filter(trial -> trial.passes(limit))
                .min(Comparator.comparingDouble(Trial::size).thenComparingDouble(Trial::time));
    }

    public Optional<Trial> fastest(double budget) {
        return record.values().stream()
                .filter(trial -> trial.size() <= budget && trial.starved().isEmpty())
                .min(Comparator.comparingDouble(Trial::time).thenComparingDouble(Trial::size));
    }

    public List<Trial> all() {
        return List.copyOf(record.values());
    }
}
