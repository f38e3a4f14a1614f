package rastersim.export;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import rastersim.clock.StageStats;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.StageName;
import rastersim.pipeline.Totals;

/**
 * What limits a run. Starved and blocked cycles are other stages' doing, so the limit is the stage with most cycles of
 * its own making (busy, memory and hazard), and the largest of the three says why.
 *
 * @param stage the stage that shows it; the memory port for {@code BANDWIDTH}
 * @param share of all cycles, in the state that {@code cause} stands for
 * @param portShare the memory port's utilisation
 */
public record Bottleneck(StageName stage, Cause cause, double share, double portShare) {
    /** A port that is busier than this makes requests queue, so waits for memory are waits for the port. */
    private static final double SATURATED = 0.7;

    /** Why a stage limits the run. */
    public enum Cause {
        RATE,
        BANDWIDTH,
        LATENCY,
        HAZARD
    }

    public static Bottleneck of(Totals totals) {
        List<StageStats> rows = totals.stages();
        StageStats port = rows.get(rows.size() - 1);
        List<StageStats> stages = rows.subList(0, rows.size() - 1);
        StageStats busiest = most(stages, StageStats::busy);
        StageStats held = most(stages, stage -> stage.busy() + stage.memory() + stage.hazard());
        long stalled = Math.max(held.memory(), held.hazard());
        double cycles = (double) Math.max(1, totals.cycles());
        double portShare = port.busy() / cycles;

        if (port.busy() > busiest.busy() && (portShare >= SATURATED || port.busy() >= stalled)) {
            return new Bottleneck(StageName.MEMORY, Cause.BANDWIDTH, portShare, portShare);
        }
        if (busiest.busy() >= stalled) {
            return new Bottleneck(StageName.of(busiest.name()), Cause.RATE, busiest.busy() / cycles, portShare);
        }
        Cause cause = held.memory() >= held.hazard() ? Cause.LATENCY : Cause.HAZARD;
        return new Bottleneck(StageName.of(held.name()), cause, stalled / cycles, portShare);
    }

    /** The value of {@code bottleneck} in {@code summary.csv}: a row of {@code stages.csv}. */
    public String name() {
        return (cause == Cause.LATENCY ? StageName.MEMORY : stage).label();
    }

    /** Whether a stage's rate is an interval of one cycle, which nothing can shorten. */
    public static boolean isAtFullRate(StageName stage, Config config) {
        Setting<Integer> rate = stage.rate(config);
        return isInterval(rate) && config.get(rate) == 1;
    }

    /** Whether less of this rate setting is faster. */
    public static boolean isInterval(Setting<Integer> rate) {
        return rate.key().endsWith(".interval");
    }

    /** The finding in words, with settings between backquotes. */
    public String describe(Config config) {
        String finding = switch (cause) {
            case RATE -> "%s is the bottleneck: busy %s of cycles; %s".formatted(name(), whole(share), remedy(config));
            case BANDWIDTH ->
                "memory is the bottleneck: its port is busy %s of cycles; `%s` sets its bandwidth"
                        .formatted(whole(share), Settings.MEMORY_BYTES_PER_CYCLE.key());
            case LATENCY ->
                ("memory is the bottleneck, by latency: %s waits for it %s of cycles while the port"
                                + " is busy %s; `%s` sets the wait, and deeper FIFOs or larger caches hide it")
                        .formatted(stage.label(), whole(share), whole(portShare), Settings.MEMORY_LATENCY.key());
            case HAZARD ->
                "%s is the bottleneck: %s of cycles it waits for earlier work to drain (hazard)"
                        .formatted(name(), whole(share));
        };
        return share >= SATURATED
                ? finding + "."
                : finding + ". Nothing limits the whole run: the load moves between stages, or FIFOs are too shallow.";
    }

    private String remedy(Config config) {
        String key = "`" + stage.rate(config).key() + "`";
        return isAtFullRate(stage, config) ? key + " is 1, the fastest there is" : key + " sets its rate";
    }

    private static String whole(double share) {
        return Math.round(100 * share) + "%";
    }

    private static StageStats most(List<StageStats> stages, ToLongFunction<StageStats> cycles) {
        return stages.stream().max(Comparator.comparingLong(cycles)).orElseThrow();
    }
}
