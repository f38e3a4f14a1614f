package rastersim.analysis.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import rastersim.analysis.Change;
import rastersim.analysis.Numbers;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.FrontEndSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/**
 * The time for which a rasterizer that lets each primitive drain is held up whatever else happens: the latency of its
 * back end, once for each primitive. The path does not show it while the rasterizer has to wait for its input anyway.
 */
final class Drains {
    private final RunResult run;

    /** Each is passed once on the way from a rasterizer to the end of its ROP. */
    private final List<Setting<Integer>> latencies = new ArrayList<>();

    private final Map<Block, double[]> primitives = new HashMap<>();
    private final double[] none;

    Drains(RunResult run, Loads loads) {
        this.run = run;
        none = loads.zeros();
        if (run.config().get(Settings.HAZARDS) != HazardPolicy.DRAIN) return;
        Netlist design = run.netlist();
        List<Block> rasterizers = design.blocks().stream()
                .filter(block -> block.settings().stream()
                        .anyMatch(use -> use.setting().equals(BackEndSettings.RASTERIZER_LATENCY)))
                .toList();
        Block first = rasterizers.get(0);
        design.blocks().stream()
                .dropWhile(block -> !block.equals(first))
                .filter(block -> block.role() == Block.Role.WORK && block.backEnd() == first.backEnd())
                .flatMap(block -> block.settings().stream()
                        .filter(use -> use.effect() == SettingUse.Effect.LATENCY)
                        .limit(1))
                .forEach(use -> latencies.add(use.setting()));
        latencies.add(FrontEndSettings.DRAIN_CYCLES);
        double each = (double) run.totals().get(Count.PRIMITIVES_RASTERIZED) / rasterizers.size();
        for (Block rasterizer : rasterizers) {
            // Primitives come when the stage before is at work.
            double[] sent =
                    loads.work(design.block(design.inputsOf(rasterizer).get(0).writer()));
            primitives.put(
                    rasterizer,
                    Series.times(sent, Numbers.ratio(each, DoubleStream.of(sent).sum())));
        }
    }

    /** Interval by interval. */
    double[] of(Block stage) {
        return times(stage, latencies.stream().mapToInt(run.config()::get).sum());
    }

    double[] savedBy(Change change, Block stage) {
        return times(stage, latencies.contains(change.setting()) ? change.from() - change.to() : 0);
    }

    private double[] times(Block stage, int cycles) {
        return Series.times(primitives.getOrDefault(stage, none), cycles);
    }
}
