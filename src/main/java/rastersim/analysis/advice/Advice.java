package rastersim.analysis.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import rastersim.analysis.Change;
import rastersim.config.Settings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;

/**
 * What to change in a design, by the estimates from one run.
 *
 * @param estimates of each change that would gain anything, the largest first
 * @param changes the one to make; or two that are worth something only together; or none
 * @param gain of those changes, as a share of frames per second
 * @param together where no single change is worth making, the two kinds of stage that limit the run; otherwise empty
 */
public record Advice(List<Estimate> estimates, List<Change> changes, double gain, List<String> together) {
    public static final Advice NONE = new Advice(List.of(), List.of(), 0, List.of());

    /** A smaller gain is not worth naming. */
    public static final double WORTH = 0.03;

    /** Estimates tend to fall short, so one this near to that counts. */
    private static final double NAMED_FROM = 0.025;

    /** One FIFO is named in place of all of them if it gives this much of their gain, since it takes far fewer bits. */
    private static final double ONE_FOR_ALL = 0.9;

    /** A change, with the kind of stage that it is for and the share by which it should raise frames per second. */
    public record Estimate(Change change, String stage, double gain) {}

    public static Advice of(RunResult run) {
        Loads loads = new Loads(run);
        Forecast forecast = new Forecast(run, loads);
        List<Lever> levers = Levers.of(run, loads);
        List<Estimate> estimates = levers.stream()
                .map(lever -> new Estimate(lever.change, lever.stage, forecast.gain(List.of(lever))))
                .filter(estimate -> estimate.gain() > 0)
                .sorted(Comparator.comparingDouble(estimate -> -estimate.gain()))
                .toList();
        if (!estimates.isEmpty() && estimates.get(0).gain() >= NAMED_FROM) {
            Estimate named = named(estimates);
            return new Advice(estimates, List.of(named.change()), named.gain(), List.of());
        }
        List<Lever> pair = bestPair(levers, forecast);
        double gain = forecast.gain(pair);
        if (gain < WORTH) return new Advice(estimates, List.of(), 0, busiestTwo(run));
        List<String> stages = pair.stream().map(lever -> lever.stage).distinct().toList();
        return new Advice(
                estimates,
                pair.stream().map(lever -> lever.change).toList(),
                gain,
                stages.size() == 2 ? stages : busiestTwo(run));
    }

    /** The change to make, if one alone is worth it. */
    public Optional<Change> single() {
        return changes.size() == 1 ? Optional.of(changes.get(0)) : Optional.empty();
    }

    private static Estimate named(List<Estimate> estimates) {
        Estimate best = estimates.get(0);
        if (!best.change().setting().equals(Settings.FIFO_DEPTH)) return best;
        return estimates.stream()
                .filter(each ->
                        Settings.isOwnFifoDepth(each.change().setting()) && each.gain() >= ONE_FOR_ALL * best.gain())
                .findFirst()
                .orElse(best);
    }

    /** The first of the two has to be on the critical path. */
    private static List<Lever> bestPair(List<Lever> levers, Forecast forecast) {
        List<Lever> best = List.of();
        double most = 0;
        for (Lever first : levers) {
            if (DoubleStream.of(Series.plus(first.saved, first.relief)).sum() == 0) continue;
            for (Lever second : levers) {
                boolean overlap = Settings.leaderOf(second.change.setting()).equals(Optional.of(first.change.setting()))
                        || Settings.leaderOf(first.change.setting()).equals(Optional.of(second.change.setting()));
                double gain = first.equals(second) || overlap ? 0 : forecast.gain(List.of(first, second));
                if (gain <= most) continue;
                most = gain;
                best = List.of(first, second);
            }
        }
        return best;
    }

    /** The bottleneck, and the busiest of the other stages. */
    private static List<String> busiestTwo(RunResult run) {
        Netlist design = run.netlist();
        String first = design.block(Bottleneck.of(run).stage()).kind();
        Stream<String> others = run.totals().stages().stream()
                .sorted(Comparator.comparingLong(row -> -row.busy()))
                .map(row -> design.block(row.name()))
                .filter(block -> block.role() != Block.Role.DISPLAY)
                .map(Block::kind);
        return Stream.concat(Stream.of(first), others).distinct().limit(2).toList();
    }
}
