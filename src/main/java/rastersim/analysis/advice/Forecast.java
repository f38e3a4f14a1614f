package rastersim.analysis.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;

/**
 * Estimates what changes would gain, without running them. A change takes cycles off the critical path, but in no
 * period can it bring the run below what the busiest stage would still have to do then.
 */
final class Forecast {
    /** FIFOs let a stage's work shift in time, so shorter periods would bound a gain too tightly. */
    private static final int PERIODS = 24;

    private final RunResult run;
    private final Loads loads;
    private final List<Block> stages;
    private final double[] length;

    /** By stage and period. */
    private final double[][] load;

    private final Map<Lever, ByPeriod> effects = new HashMap<>();

    /** A lever's figures period by period, with the load that it takes off each stage. */
    private record ByPeriod(double[] saved, double[] lead, double[][] unloaded) {}

    Forecast(RunResult run, Loads loads) {
        this.run = run;
        this.loads = loads;
        stages = run.netlist().blocks().stream()
                .filter(stage -> stage.role() != Block.Role.DISPLAY)
                .toList();
        load = stages.stream().map(stage -> inPeriods(loads.load(stage))).toArray(double[][]::new);
        length = inPeriods(run.criticalPath().charges().stream()
                .map(charge -> loads.series(charge.cycles()))
                .reduce(loads.zeros(), Series::plus));
    }

    /** The share by which frames per second would rise with all of them. */
    double gain(List<Lever> levers) {
        List<ByPeriod> all = levers.stream()
                .map(lever -> effects.computeIfAbsent(lever, this::effectOf))
                .toList();
        double cycles = 0;
        double lead = 0;
        for (int period = 0; period < PERIODS; period++) {
            double saved = 0;
            double gained = 0;
            for (ByPeriod effect : all) {
                saved += effect.saved()[period];
                gained += effect.lead()[period];
            }
            // A stage that has run ahead keeps its lead until the others can follow, at no more than twice the pace.
            lead = Math.max(lead, gained);
            double fewer = Math.min(
                    saved + Math.min(lead, length[period] / 2), Math.max(0, length[period] - busiest(all, period)));
            lead -= Math.max(0, fewer - saved);
            cycles += fewer;
        }
        return cycles / Math.max(1, run.totals().cycles() - cycles);
    }

    private double busiest(List<ByPeriod> all, int period) {
        double most = 0;
        for (int stage = 0; stage < load.length; stage++) {
            double left = load[stage][period];
            for (ByPeriod effect : all) left -= effect.unloaded()[stage][period];
            most = Math.max(most, left);
        }
        return most;
    }

    private ByPeriod effectOf(Lever lever) {
        double[] waits = inPeriods(lever.waits);
        double[] lead = inPeriods(lever.relief);
        for (int period = 0; period < PERIODS; period++) {
            // Where one wait for room follows on another, twice the room skips only every other.
            if (waits[period] > 1) lead[period] /= 1 + (1 - 1 / waits[period]) * lead[period] / length[period];
        }
        double[][] unloaded = stages.stream()
                .map(stage -> Optional.ofNullable(lever.lightens.get(stage))
                        .map(share -> inPeriods(Series.zip(loads.load(stage), share, (work, part) -> work * part)))
                        .orElseGet(() -> new double[PERIODS]))
                .toArray(double[][]::new);
        return new ByPeriod(inPeriods(lever.saved), lead, unloaded);
    }

    private static double[] inPeriods(double[] values) {
        return Series.inPeriods(values, PERIODS);
    }
}
