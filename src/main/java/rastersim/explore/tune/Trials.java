package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures depths, none twice. Runs made ahead of need stay out of the record, so the threads change no result. */
final class Trials {
    private final List<Integer> widths;
    private final List<Long> deepCycles;
    private final double allowedSlowdown;
    private final Function<List<Depths>, List<List<Long>>> simulator;
    private final Map<Depths, List<Long>> simulated = new HashMap<>();
    private final Map<Depths, Trial> record = new LinkedHashMap<>();

    /** The simulator gives each workload's cycles for each set of depths, and may work in parallel. */
    Trials(
            List<Integer> widths,
            List<Long> deepCycles,
            double allowedSlowdown,
            Function<List<Depths>, List<List<Long>>> simulator) {
        this.widths = widths;
        this.deepCycles = deepCycles;
        this.allowedSlowdown = allowedSlowdown;
        this.simulator = simulator;
        simulated.put(Depths.uniform(widths.size(), Tuner.DEEP), deepCycles);
    }

    int fifos() {
        return widths.size();
    }

    int width(int fifo) {
        return widths.get(fifo);
    }

    Trial measure(Depths depths) {
        prepare(List.of(depths));
        return record.computeIfAbsent(depths, this::trial);
    }

    boolean isPrepared(Depths depths) {
        return simulated.containsKey(depths);
    }

    /** Simulates, all at once, depths that are likely to be asked for. */
    void prepare(List<Depths> likely) {
        List<Depths> missing =
                likely.stream().distinct().filter(depths -> !isPrepared(depths)).toList();
        if (missing.isEmpty()) return;
        List<List<Long>> cycles = simulator.apply(missing);
        for (int i = 0; i < missing.size(); i++) simulated.put(missing.get(i), cycles.get(i));
    }

    /** The slack absorbs floating-point error at the very limit; it is far less than a cycle. */
    boolean passes(Trial trial) {
        return trial.slowdown() <= allowedSlowdown + 1e-14;
    }

    Trial smallestPassing() {
        return record.values().stream()
                .filter(this::passes)
                .min(Comparator.comparingLong(Trial::bits).thenComparingDouble(Trial::slowdown))
                .orElseThrow();
    }

    List<Trial> all() {
        return new ArrayList<>(record.values());
    }

    private Trial trial(Depths depths) {
        List<Long> cycles = Objects.requireNonNull(simulated.get(depths));
        long bits = IntStream.range(0, fifos())
                .mapToLong(fifo -> (long) depths.get(fifo) * width(fifo))
                .sum();
        double slowdown = IntStream.range(0, cycles.size())
                .mapToDouble(i -> (double) (cycles.get(i) - deepCycles.get(i)) / deepCycles.get(i))
                .max()
                .orElseThrow();
        return new Trial(depths, bits, cycles, slowdown);
    }
}
