package rastersim.report.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import rastersim.analysis.Numbers;
import rastersim.clock.Activity;
import rastersim.clock.Timeline;
import rastersim.config.Settings;
import rastersim.export.Fonts;
import rastersim.export.RunTables;
import rastersim.memory.Storage;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Copies;
import rastersim.pipeline.netlist.Netlist;

/** The charts of one run. */
public final class RunCharts {
    private static final int OVERDRAW_BARS = 12;
    private static final int STORAGE_BARS = 14;

    private RunCharts() {}

    public static List<Chart> of(RunResult run) {
        return List.of(
                states(run),
                utilisation(run),
                occupancy(run),
                storage(run.netlist()),
                overdraw(run.lastFrame().shaded()));
    }

    /** Draws small throw-away charts. Loading fonts and classes is most of the charts' cost, and needs no result. */
    public static void warmUp() {
        if (!Fonts.available()) return;
        overdraw(new int[] {1}).png();
        NumberAxis x = Style.numberAxis("0123456789");
        XYPlot cells = HeatMap.plot(new double[][] {{1}}, x, 0, 1, LabelledAxis.cells("", List.of("")));
        HeatMap.chart("", cells, "", "", "%").png();
    }

    private static Chart states(RunResult run) {
        BarChart bars = new BarChart("Stage", "Share of cycles (%)")
                .stackedPercentages(List.of(Style.BLUE, Style.PALE, Style.ORANGE, Style.GREEN, Style.VERMILION));
        for (Copies stages : Copies.ofBlocks(run.netlist())) {
            for (Activity state : Activity.values()) {
                bars.add(state.label(), stages.label(), 100 * RunTables.meanShare(stages, state, run));
            }
        }
        return bars.rows("stages", "Where each stage's cycles go", noteOnMeans(run));
    }

    private static String noteOnMeans(RunResult run) {
        int backEnds = run.config().get(Settings.BACK_ENDS);
        return backEnds == 1 ? "" : "x" + backEnds + ": the mean over the back ends";
    }

    private static Chart utilisation(RunResult run) {
        Timeline timeline = run.timeline();
        List<Copies> stages = Copies.ofBlocks(run.netlist());
        long cycles = Math.max(1, run.totals().cycles());
        double[][] percent =
                new double[stages.size()][Math.max(1, timeline.busy().size())];
        for (int step = 0; step < timeline.busy().size(); step++) {
            long length = Math.max(1, Math.min(timeline.interval(), cycles - step * timeline.interval()));
            long[] busy = timeline.busy().get(step);
            for (int row = 0; row < stages.size(); row++) {
                percent[row][step] = 100.0
                        * stages.get(row).sum(place -> busy[place])
                        / stages.get(row).count()
                        / length;
            }
        }
        Magnitude unit = Magnitude.of((double) cycles);
        NumberAxis time = Style.numberAxis("Time (" + unit.of("cycles") + ")");
        time.setRange(0, cycles / unit.size());
        LabelledAxis rows =
                LabelledAxis.cells("Stage", stages.stream().map(Copies::label).toList());
        rows.setInverted(true);
        double width = timeline.interval() / unit.size();
        XYPlot plot = HeatMap.plot(percent, time, width / 2, width, rows);
        return HeatMap.chart("utilisation", plot, "Utilisation over time", noteOnMeans(run), "Busy (% of cycles)");
    }

    private static Chart occupancy(RunResult run) {
        BarChart bars = new BarChart("FIFO (depth)", "Occupancy (% of depth)")
                .stackedPercentages(List.of(Style.BLUE, Style.SKY));
        for (Copies fifos : Copies.ofLinks(run.netlist())) {
            int depth = run.fifos().get(fifos.first()).depth();
            String label = fifos.label() + " (" + depth + ")";
            double mean =
                    RunTables.perCycle(fifos.sum(place -> run.fifos().get(place).occupancySum()), run);
            long highest = fifos.sum(place -> run.fifos().get(place).maxOccupancy());
            bars.add("mean", label, 100 * mean / depth / fifos.count());
            bars.add("highest", label, 100 * (highest - mean) / depth / fifos.count());
        }
        return bars.rows("fifos", "How full each FIFO is", noteOnMeans(run));
    }

    /** The copies of a memory in several back ends are one bar. */
    static Chart storage(Netlist design) {
        Map<String, Long> bits = design.storage().stream()
                .collect(Collectors.groupingBy(
                        memory -> memory.part().replaceFirst("_[0-9]+$", "") + ": "
                                + memory.kind().label().replace('_', ' '),
                        TreeMap::new,
                        Collectors.summingLong(Storage::bits)));
        List<Map.Entry<String, Long>> largest = bits.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(STORAGE_BARS)
                .toList();
        Magnitude unit = Magnitude.of((double) largest.get(0).getValue());
        BarChart bars = new BarChart("Part", "Storage (" + unit.of("bits") + ")");
        largest.forEach(part -> bars.add("bits", part.getKey(), part.getValue() / unit.size()));
        long rest = design.storageBits()
                - largest.stream().mapToLong(Map.Entry::getValue).sum();
        if (rest > 0) bars.add("bits", "all others", rest / unit.size());
        return bars.rows("storage", "Where the bits go", Numbers.grouped(design.storageBits()) + " bits in all");
    }

    private static Chart overdraw(int[] shaded) {
        long[] pixels = new long[OVERDRAW_BARS];
        for (int count : shaded) pixels[Math.min(count, OVERDRAW_BARS - 1)]++;
        BarChart bars = new BarChart("Fragments shaded per pixel", "Share of pixels (%)");
        for (int count = 0; count < OVERDRAW_BARS; count++) {
            String label = count + (count == OVERDRAW_BARS - 1 ? "+" : "");
            bars.add("pixels", label, 100 * Numbers.ratio((double) pixels[count], shaded.length));
        }
        return bars.columns("overdraw", "Overdraw in the last frame", "");
    }
}
