package rastersim.analysis.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import rastersim.analysis.Change;
import rastersim.clock.path.CriticalPath;
import rastersim.config.MemorySettings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/** What each stage had to do in each interval of a run, on the critical path or off it. */
final class Loads {
    private final RunResult run;
    private final Map<Block, double[]> busy = new HashMap<>();

    Loads(RunResult run) {
        this.run = run;
        List<Block> blocks = run.netlist().blocks();
        for (int i = 0; i < blocks.size(); i++) {
            int stage = i;
            busy.put(
                    blocks.get(i),
                    run.timeline().busy().stream()
                            .mapToDouble(row -> (double) row[stage])
                            .toArray());
        }
    }

    /** Its busy cycles. Memory's are added up over its channels. */
    double[] work(Block stage) {
        double[] cycles = Objects.requireNonNull(busy.get(stage));
        return stage.role() == Block.Role.MEMORY ? Series.zip(cycles, busTime(stage), Math::max) : cycles;
    }

    /** The least time that its work could take. DRAM is busy while it waits for a row, but its bus is free then. */
    double[] load(Block stage) {
        if (stage.role() != Block.Role.MEMORY) return work(stage);
        return Series.times(busTime(stage), 1.0 / run.channels().size());
    }

    /** A transfer is tallied as it starts, and is spread here over the cycles that it takes. */
    private double[] busTime(Block memory) {
        double[] room = Series.times(
                Objects.requireNonNull(busy.get(memory)), run.channels().size());
        return Series.zip(room, Series.shares(tallied(memory, use -> true), room, 1), (all, share) -> all * share);
    }

    /** The cycles that some of a stage's rates were counted to decide. */
    double[] tallied(Block stage, Predicate<SettingUse> which) {
        return stage.settings().stream()
                .filter(which)
                .flatMap(use -> tallies(stage, use.setting().key()))
                .map(tally -> series(tally.cycles()))
                .reduce(zeros(), Series::plus);
    }

    /** The cycles that a better rate would take off the stage's work. */
    double[] spare(Block stage, SettingUse rate, Change change) {
        String key = rate.setting().key();
        boolean counted = tallies(stage, key).findAny().isPresent();
        if (rate.lessIsFaster()) {
            double[] decided = counted
                    ? tallied(stage, rate::equals)
                    : Series.zip(
                            work(stage),
                            tallied(stage, SettingUse::lessIsFaster),
                            (all, others) -> Math.max(0, all - others));
            return Series.times(decided, 1 - (double) change.to() / change.from());
        }
        if (!counted && stage.role() == Block.Role.MEMORY) return Series.times(work(stage), 0.5);
        if (sharesCycles(rate)) return Series.times(tallied(stage, rate::equals), 0.5);
        return tallies(stage, counted ? key : "")
                .map(tally -> series(tally.spare()))
                .reduce(zeros(), Series::plus);
    }

    /** With no cost for each request, a wider port gains even on pieces of one cycle, since two can share that. */
    private boolean sharesCycles(SettingUse rate) {
        return rate.setting().equals(MemorySettings.MEMORY_BYTES_PER_CYCLE)
                && run.config().get(MemorySettings.MEMORY_REQUEST_CYCLES) == 0;
    }

    double[] zeros() {
        return new double[run.timeline().busy().size()];
    }

    double[] series(long[] counts) {
        return counts.length == 0
                ? zeros()
                : LongStream.of(counts).asDoubleStream().toArray();
    }

    private Stream<CriticalPath.Tallied> tallies(Block stage, String setting) {
        return run.criticalPath().tallies().stream()
                .filter(tally ->
                        tally.stage().equals(stage.name()) && tally.setting().equals(setting));
    }
}
