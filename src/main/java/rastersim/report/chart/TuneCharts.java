package rastersim.report.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import rastersim.explore.tune.Budget;
import rastersim.explore.tune.Goal;
import rastersim.explore.tune.StorageTotals;
import rastersim.explore.tune.TunedDesign;
import rastersim.explore.tune.Tuning;

/** The charts of a tuning. */
public final class TuneCharts {

    private static final List<Color> MARKS = List.of(Style.VERMILION, Style.PURPLE, Style.ORANGE, Style.GREEN);

    private final Tuning tuning;

    private TuneCharts(Tuning tuning) {
        this.tuning = tuning;
    }

    public static List<Chart> of(Tuning tuning) {
        TuneCharts charts = new TuneCharts(tuning);
        return List.of(charts.front(), tuning.fifos().isEmpty() ? RunCharts.storage(tuning.netlist()) : charts.fifos());
    }

    private Chart front() {
        Map<String, TunedDesign> marked = new LinkedHashMap<>();
        marked.put("tuned", tuning.tuned());
        marked.put("knee", tuning.knee());
        marked.putAll(tuning.others());
        marked.remove("deep");
        List<TunedDesign> front = tuning.curve();
        DoubleSummaryStatistics sizes = Stream.concat(front.stream(), marked.values().stream())
                .mapToDouble(this::storage)
                .summaryStatistics();

        NumberAxis times = Style.numberAxis(timeLabel());
        times.setAutoRangeIncludesZero(false);
        times.setAutoRangeStickyZero(false);
        LineChart chart =
                new LineChart(LabelledAxis.logarithmic(storageLabel(), sizes.getMin(), sizes.getMax()), times);
        if (tuning.goal() instanceof Goal.Within goal) chart.level("limit", goal.percent());
        if (tuning.goal() instanceof Goal.FrameRate goal) chart.level("wanted", goal.perSecond());
        Budget budget = tuning.goal().budget();
        (tuning.goal().countsBlocks() ? budget.blockRams() : budget.bits())
                .ifPresent(most -> chart.upright(
                        "budget", Math.log(tuning.goal().countsBlocks() ? Math.max(0.5, (double) most) : most / 1e3)));
        chart.line("front", points(front));
        List<String> names = List.copyOf(marked.keySet());
        marked.forEach((name, design) -> {
            int place = names.indexOf(name);
            Shape marker = AffineTransform.getScaleInstance(1.8, 1.8).createTransformedShape(Style.marker(place));
            chart.dots(name, points(List.of(design)), MARKS.get(place), marker);
        });
        return chart.finish(
                "front",
                tuning.goal() instanceof Goal.FrameRate ? "Frame rate against storage" : "Cycles against storage",
                "Every point was simulated. The knee is where the curve bends on a linear scale");
    }

    private double[][] points(List<TunedDesign> designs) {
        return LineChart.points(designs, design -> Math.log(storage(design)), this::time);
    }

    private String storageLabel() {
        if (tuning.goal() instanceof Goal.Within) return "FIFO storage (thousands of bits)";
        return tuning.goal().countsBlocks() ? "Block RAMs" : "Storage (thousands of bits)";
    }

    /** A logarithmic axis has no place for no blocks, which are drawn as half of one. */
    private double storage(TunedDesign design) {
        StorageTotals storage = design.storage();
        if (tuning.goal() instanceof Goal.Within) return storage.fifoBits() / 1e3;
        return tuning.goal().countsBlocks() ? Math.max(0.5, (double) storage.blockRams()) : storage.bits() / 1e3;
    }

    private String timeLabel() {
        if (tuning.goal() instanceof Goal.Within) return "Cycles added to those of deep FIFOs (%)";
        return tuning.goal() instanceof Goal.FrameRate
                ? "Frames per second in the worst frame"
                : "Time (" + unit().of("cycles") + ")";
    }

    private double time(TunedDesign design) {
        if (tuning.goal() instanceof Goal.Within) return 100 * (design.time() - 1);
        return tuning.goal() instanceof Goal.FrameRate ? design.framesPerSecond() : design.cycles() / unit().size();
    }

    private Magnitude unit() {
        return Magnitude.of((double) tuning.tuned().cycles());
    }

    private Chart fifos() {
        BarChart bars = new BarChart("FIFO (tuned depth)", "Storage (thousands of bits)");
        for (Tuning.Fifo fifo : tuning.fifos()) {
            int depth = tuning.tuned().config().get(fifo.depth());
            bars.add("tuned", fifo.depth().name() + " (" + depth + ")", (double) depth * fifo.widthBits() / 1e3);
        }
        return bars.rows("storage", "Where the tuned design's bits are", "");
    }
}
