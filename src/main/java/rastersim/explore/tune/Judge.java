package rastersim.explore.tune;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rastersim.explore.tune.search.Candidate;
import rastersim.explore.tune.search.Knob;
import rastersim.explore.tune.search.Space;
import rastersim.explore.tune.search.Trial;
import rastersim.explore.tune.search.Trials;

/**
 * Turns what was measured into the size and the time that a goal cares for.
 *
 * @param times from the measurements of a design to a time for each workload
 * @param addsUp whether those times count together; otherwise only the longest does
 */
record Judge(
        Bench bench,
        Knobs knobs,
        ToDoubleFunction<StorageTotals> size,
        Function<List<Measurement>, double[]> times,
        boolean addsUp) {
    /** Where only the longest time counts, a workload that is 2% below it has half the say in what grows. */
    private static final double FOCUS = 35;

    Space space() {
        return new Space(knobs.all(), design -> size.applyAsDouble(bench.storage(design)), bench::works);
    }

    Trials trials() {
        return new Trials(designs -> {
            bench.prepare(designs);
            return designs.stream().map(this::trial).toList();
        });
    }

    private Trial trial(Candidate design) {
        List<Measurement> runs = bench.measurements(design);
        double[] each = times.apply(runs);
        double time = addsUp
                ? DoubleStream.of(each).sum()
                : DoubleStream.of(each).max().orElseThrow();
        double[] says = DoubleStream.of(each)
                .map(own -> addsUp ? own / time : Math.pow(own / time, FOCUS))
                .toArray();
        List<Double> hopes = knobs.all().stream()
                .map(knob -> IntStream.range(0, says.length)
                        .mapToDouble(run -> says[run] * runs.get(run).hope(knob.key()))
                        .sum())
                .toList();
        // A FIFO that is one deeper than it ever gets never holds up its writer.
        List<Integer> used = knobs.all().stream()
                .map(knob -> knob.kind() == Knob.Kind.FIFO ? highestOccupancy(runs, knob) + 1 : knob.most())
                .toList();
        Optional<List<Integer>> starved =
                runs.stream().anyMatch(Measurement::underruns) ? Optional.of(knobs.ofDisplay()) : Optional.empty();
        return new Trial(design, size.applyAsDouble(bench.storage(design)), time, hopes, used, starved);
    }

    static int highestOccupancy(List<Measurement> runs, Knob fifo) {
        return runs.stream()
                .mapToInt(run -> run.highestOccupancy(fifo.key()))
                .max()
                .orElseThrow();
    }
}
