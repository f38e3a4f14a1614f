package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.config.ConfigWriter;
import rastersim.config.Setting;
import rastersim.explore.Pareto;
import rastersim.pipeline.netlist.Netlist;

/**
 * What {@link Tuner} found.
 *
 * @param searched the settings that it was free to change
 * @param netlist of the tuned design, at the first workload's frame size
 * @param nearby the smallest design that it found with one percent more time than the tuned one is allowed
 * @param others designs to compare with, by their {@code method} in {@code tune.csv}
 * @param fifos those that were searched, where nothing else was; otherwise none
 * @param warnings about the workloads
 */
public record Tuning(
        List<String> workloads,
        Goal goal,
        List<Setting<?>> searched,
        TunedDesign tuned,
        Netlist netlist,
        TunedDesign nearby,
        Map<String, TunedDesign> others,
        List<TunedDesign> tried,
        List<Fifo> fifos,
        List<String> warnings) {

    /** A design that takes this many times as long as the tuned one is no alternative to it. */
    private static final double SLOWEST = 2;

    /** A FIFO, with the width of all its copies together and its highest occupancy when all are deep. */
    public record Fifo(Setting<Integer> depth, int widthBits, int highestOccupancy) {}

    /** The designs that no other beats in both storage and time, by rising storage. */
    public List<TunedDesign> front() {
        return Pareto.front(
                tried.stream().filter(design -> !design.underruns()).toList(), TunedDesign::size, TunedDesign::time);
    }

    /** The front without its slowest designs, beside which all others would look alike. */
    public List<TunedDesign> curve() {
        return front().stream()
                .filter(design -> design.time() <= SLOWEST * tuned.time())
                .toList();
    }

    /** The design of the curve that lies furthest below the straight line between its ends. */
    public TunedDesign knee() {
        List<TunedDesign> curve = curve();
        TunedDesign first = curve.get(0);
        TunedDesign last = curve.get(curve.size() - 1);
        double slope = Numbers.ratio(first.time() - last.time(), last.size() - first.size());
        return Collections.min(curve, Comparator.comparingDouble(design -> design.time() + slope * design.size()));
    }

    public TunedDesign other(String method) {
        return Objects.requireNonNull(others.get(method), method);
    }

    /** The rows of {@code tune.csv}. */
    public Table table() {
        List<String> header = new ArrayList<>(List.of("method"));
        header.addAll(
                goal instanceof Goal.Within
                        ? List.of("fifo_bits", "cycles", "slowdown_percent")
                        : List.of(
                                "storage_bits",
                                "block_rams",
                                "fifo_bits",
                                "cycles",
                                "worst_frame_cycles",
                                "worst_frames_per_second"));
        searched.forEach(setting -> header.add(setting.key()));
        Table table = new Table(header).addRow(row("tuned", tuned));
        others.forEach((method, design) -> table.addRow(row(method, design)));
        front().forEach(design -> table.addRow(row("front", design)));
        return table.addRow(row("knee", knee()));
    }

    private List<Object> row(String method, TunedDesign design) {
        StorageTotals storage = design.storage();
        List<Object> row = new ArrayList<>(List.of(method));
        row.addAll(
                goal instanceof Goal.Within
                        ? List.of(storage.fifoBits(), design.cycles(), 100 * (design.time() - 1))
                        : List.of(
                                storage.bits(),
                                storage.blockRams(),
                                storage.fifoBits(),
                                design.cycles(),
                                design.worstFrameCycles(),
                                design.framesPerSecond()));
        searched.forEach(setting -> row.add(ConfigWriter.value(design.config(), setting)));
        return row;
    }
}
