package rastersim.analysis.advice;

import java.util.List;
import java.util.function.Function;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;

/**
 * Estimates what changes would gain, without running them. A change takes cycles off the critical path, but in no period
 * can it bring the run below what the busiest stage would still have to do then.
 */
final class Forecast {
    /** FIFOs let a stage's work shift in time, so shorter periods would bound a gain too tightly. */
    static int PERIODS = Integer.getInteger("periods", 12);

    private final RunResult run;
    private final Loads loads;
    private final double[] length;

    Forecast(RunResult run, Loads loads) {
        this.run = run;
        this.loads = loads;
        length = inPeriods(run.criticalPath().charges().stream().map(charge -> loads.series(charge.cycles())).reduce(loads.zeros(), Series::plus));
    }

    /** The share by which frames per second would rise with all of them. */
    double gain(List<Lever> levers) {
        double[] slack = Series.zip(length, busiest(levers), (time, load) -> Math.max(0, time - load));
        double[] saved = inPeriods(sum(levers, lever -> lever.saved));
        double[] waits = inPeriods(sum(levers, lever -> lever.waits));
        double[] relief = inPeriods(sum(levers, lever -> lever.relief));
        double cycles = 0;
        double lead = 0;
        for (int period = 0; period < PERIODS; period++) {
            // A stage that more room has let run ahead keeps its lead until the others have time to follow.
            lead = Math.max(lead, leadOf(waits[period], relief[period], length[period]));
            double fewer = Math.min(saved[period] + lead, slack[period]);
            lead -= Math.max(0, fewer - saved[period]);
            cycles += fewer;
        }
        return cycles / Math.max(1, run.totals().cycles() - cycles);
    }

    /** Where one wait for room follows on another, twice the room skips only every other. */
    private static double leadOf(double waits, double relief, double time) {
        return waits <= 1 ? relief : relief / (1 + (waits - 1) / waits * relief / time);
    }

    private double[] busiest(List<Lever> levers) {
        double[] most = new double[PERIODS];
        for (Block stage : run.netlist().blocks()) {
            if (stage.role() == Block.Role.DISPLAY) continue;
            double[] left = loads.load(stage);
            for (Lever lever : levers) {
                double[] share = lever.lightens.get(stage);
                if (share != null) left = Series.zip(left, share, (load, part) -> load * (1 - part));
            }
            most = Series.zip(most, inPeriods(left), Math::max);
        }
        return most;
    }

    private double[] sum(List<Lever> levers, Function<Lever, double[]> part) {
        return levers.stream().map(part).reduce(loads.zeros(), Series::plus);
    }

    private static double[] inPeriods(double[] values) {
        return Series.inPeriods(values, PERIODS);
    }
}
