package rastersim.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/**
 * What limits a run: the busiest stage or the memory port, unless a stage loses more to waiting. Starved and blocked
 * cycles are other stages' doing, and do not count.
 *
 * @param stage the stage that shows it; the memory port for {@code BANDWIDTH}
 * @param share of all cycles, in the state that {@code cause} stands for
 * @param portShare the memory port's utilisation
 * @param steady whether the limit holds for most of the run
 * @param itemsPerBusyCycle of the stage; it cannot be more than one
 */
public record Bottleneck(
        Block stage, Cause cause, double share, double portShare, boolean steady, double itemsPerBusyCycle) {
    /** Work queues up before a stage or port that is busier than this. */
    private static final double SATURATED = 0.7;

    /** A stage that works or waits for this share of cycles sets the pace, even if it is seldom busy. */
    private static final double NEVER_IDLE = 0.9;

    private static final double NEAR_FULL_RATE = 0.9;

    /** Why a stage limits the run. */
    public enum Cause {
        RATE,
        BANDWIDTH,
        LATENCY,
        HAZARD
    }

    /** A stage's states as shares of all cycles. */
    private record Load(Block stage, double busy, double memory, double hazard, double itemsPerBusyCycle) {
        double stall() {
            return Math.max(memory, hazard);
        }

        double occupied() {
            return busy + memory + hazard;
        }
    }

    public static Bottleneck of(Netlist design, Totals totals) {
        List<Load> loads = loads(design, totals);
        Load port = loads.stream()
                .filter(load -> load.stage().role() == Block.Role.MEMORY)
                .findFirst()
                .orElseThrow();
        Load busiest = Collections.max(loads, Comparator.comparingDouble(Load::busy));
        Load held = Collections.max(loads, Comparator.comparingDouble(Load::occupied));
        boolean stallLimits =
                held.stall() > busiest.busy() || (busiest.busy() < SATURATED && held.occupied() >= NEVER_IDLE);
        Cause wait = held.memory() >= held.hazard() ? Cause.LATENCY : Cause.HAZARD;
        if (stallLimits ? wait == Cause.LATENCY && port.busy() >= SATURATED : busiest.equals(port)) {
            return of(port, Cause.BANDWIDTH, port);
        }
        return stallLimits ? of(held, wait, port) : of(busiest, Cause.RATE, port);
    }

    private static Bottleneck of(Load load, Cause cause, Load port) {
        boolean waits = cause == Cause.LATENCY || cause == Cause.HAZARD;
        boolean steady = (waits ? load.occupied() : load.busy()) >= SATURATED;
        return new Bottleneck(
                load.stage(), cause, waits ? load.stall() : load.busy(), port.busy(), steady, load.itemsPerBusyCycle());
    }

    private static List<Load> loads(Netlist design, Totals totals) {
        double cycles = (double) Math.max(1, totals.cycles());
        return totals.stages().stream()
                .map(row -> new Load(
                        design.block(row.name()),
                        row.busy() / cycles,
                        row.memory() / cycles,
                        row.hazard() / cycles,
                        Numbers.ratio((double) Math.max(row.itemsIn(), row.itemsOut()), (double) row.busy())))
                .toList();
    }

    /** The value of {@code bottleneck} in {@code summary.csv}: a row of {@code stages.csv}. */
    public String name() {
        return cause == Cause.LATENCY ? "memory" : stage.name();
    }

    /** The finding in words, with settings between backquotes. */
    public String describe(Netlist design, Config config) {
        String finding = switch (cause) {
            case RATE -> "%s is the bottleneck: busy %s of cycles; %s".formatted(name(), whole(share), remedy(config));
            case BANDWIDTH ->
                "memory is the bottleneck: its port is busy %s of cycles; `%s` sets its bandwidth"
                        .formatted(whole(share), MemorySettings.MEMORY_BYTES_PER_CYCLE.key());
            case LATENCY ->
                ("memory is the bottleneck, by latency: %s waits for it %s of cycles while the port"
                                + " is busy %s; `%s` sets the wait, and %s or a larger cache hides it")
                        .formatted(
                                stage.name(),
                                whole(share),
                                whole(portShare),
                                MemorySettings.MEMORY_LATENCY.key(),
                                deeper(design));
            case HAZARD ->
                "%s is the bottleneck: %s of cycles it waits for earlier work to drain (hazard)"
                        .formatted(name(), whole(share));
        };
        return steady
                ? finding + "."
                : finding + ". Nothing limits the whole run: the load moves between stages, or FIFOs are too shallow.";
    }

    /** Work waits in a stage's input FIFO while its data is on the way from memory. */
    private String deeper(Netlist design) {
        return design.inputsOf(stage).stream()
                .findFirst()
                .map(input -> "a deeper `" + input.depthSetting().key() + "`")
                .orElse("a deeper FIFO");
    }

    private String remedy(Config config) {
        SettingUse use = stage.rate().orElseThrow();
        Setting<Integer> rate = use.setting();
        String key = "`" + rate.key() + "`";
        if (use.lessIsFaster() && config.get(rate) == 1) return key + " is 1, the fastest there is";
        return key + " sets its rate"
                + (itemsPerBusyCycle >= NEAR_FULL_RATE ? ", but it is already near the limit of one item a cycle" : "");
    }

    private static String whole(double share) {
        return Math.round(100 * share) + "%";
    }
}
