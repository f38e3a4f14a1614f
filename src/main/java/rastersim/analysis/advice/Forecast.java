package rastersim.analysis.advice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import rastersim.config.Config;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;

/**
 * Estimates what changes would gain, without running them. A change takes cycles off the critical path, but it cannot
 * bring the run below what any stage would still have to do, period by period, give or take that stage's leeway.
 */
final class Forecast {
    /** Shorter periods would bound a gain too tightly, since they would fall elsewhere in the changed run. */
    private static final int PERIODS = 24;

    private final RunResult run;
    private final Loads loads;
    private final Drains drains;
    private final Transfers transfers;
    private final List<Block> stages;
    private final List<Leeway> leeways;
    private final double[] length;

    /** By stage and period. */
    private final double[][] load;

    private final Map<Lever, ByPeriod> effects = new HashMap<>();

    /**
     * A lever's figures period by period.
     *
     * @param unloaded by stage, the load that it takes off
     * @param leeway by stage, in cycles
     */
    private record ByPeriod(double[] saved, double[] lead, double[] hideable, double[][] unloaded, double[] leeway) {
        ByPeriod and(ByPeriod other) {
            double[][] both = new double[unloaded.length][];
            Arrays.setAll(both, stage -> Series.plus(unloaded[stage], other.unloaded[stage]));
            return new ByPeriod(
                    Series.plus(saved, other.saved),
                    Series.plus(lead, other.lead),
                    Series.zip(hideable, other.hideable, Math::max),
                    both,
                    Series.zip(leeway, other.leeway, Math::max));
        }
    }

    Forecast(RunResult run, Loads loads) {
        this.run = run;
        this.loads = loads;
        drains = new Drains(run, loads);
        transfers = new Transfers(run, loads);
        stages = run.netlist().blocks().stream()
                .filter(stage -> stage.role() != Block.Role.DISPLAY)
                .toList();
        leeways = stages.stream().map(stage -> Leeway.of(stage, run)).toList();
        load = stages.stream()
                .map(stage ->
                        inPeriods(Series.plus(loads.load(stage), Series.plus(drains.of(stage), transfers.of(stage)))))
                .toArray(double[][]::new);
        length = inPeriods(run.criticalPath().charges().stream()
                .map(charge -> loads.series(charge.cycles()))
                .reduce(loads.zeros(), Series::plus));
    }

    /** The share by which frames per second would rise with all of them. */
    double gain(List<Lever> levers) {
        double cycles = levers.stream()
                .map(lever -> effects.computeIfAbsent(lever, this::effectOf))
                .reduce(ByPeriod::and)
                .map(this::cyclesSaved)
                .orElse(0.0);
        return cycles / Math.max(1, run.totals().cycles() - cycles);
    }

    private double cyclesSaved(ByPeriod effect) {
        double cycles = 0;
        double lead = 0;
        double[] behind = new double[load.length];
        double[] spare = new double[load.length];
        for (int period = 0; period < PERIODS; period++) {
            // A stage that has run ahead keeps its lead until the others can follow, at no more than twice the pace.
            lead = Math.max(lead, effect.lead()[period]);
            double saved = effect.saved()[period];
            double fewer = saved + Math.min(lead, Math.min(effect.hideable()[period], length[period] / 2));
            for (int stage = 0; stage < load.length; stage++) {
                double left = load[stage][period] - effect.unloaded()[stage][period];
                spare[stage] = Math.max(0, length[period] - left) - behind[stage];
                fewer = Math.min(fewer, spare[stage] + effect.leeway()[stage]);
            }
            for (int stage = 0; stage < load.length; stage++) behind[stage] = Math.max(0, fewer - spare[stage]);
            lead -= Math.max(0, fewer - saved);
            cycles += fewer;
        }
        // What is still behind at the end has to be made up.
        return Math.max(0, cycles - DoubleStream.of(behind).max().orElse(0));
    }

    private ByPeriod effectOf(Lever lever) {
        double[] waits = inPeriods(lever.waits);
        double[] lead = inPeriods(lever.relief);
        for (int period = 0; period < PERIODS; period++) {
            // Where one wait for room follows on another, twice the room skips only every other.
            if (waits[period] > 1) lead[period] /= 1 + (1 - 1 / waits[period]) * lead[period] / length[period];
        }
        Config changed = lever.change.applyTo(run.config());
        return new ByPeriod(
                inPeriods(lever.saved),
                lead,
                inPeriods(lever.hideable),
                stages.stream().map(stage -> inPeriods(unloaded(lever, stage))).toArray(double[][]::new),
                leeways.stream().mapToDouble(leeway -> leeway.cyclesIn(changed)).toArray());
    }

    private double[] unloaded(Lever lever, Block stage) {
        double[] sooner = Series.plus(drains.savedBy(lever.change, stage), transfers.savedBy(lever, stage));
        double[] share = lever.lightens.get(stage);
        if (share == null) return sooner;
        return Series.plus(sooner, Series.zip(loads.load(stage), share, (work, part) -> work * part));
    }

    private static double[] inPeriods(double[] values) {
        return Series.inPeriods(values, PERIODS);
    }
}
