package rastersim.report.chart;

import static rastersim.analysis.Summary.CYCLES;
import static rastersim.analysis.Summary.FRAMES_PER_SECOND;
import static rastersim.analysis.Summary.MEMORY_BYTES;
import static rastersim.analysis.Summary.STORAGE_BITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.explore.sweep.Study;
import rastersim.explore.sweep.WidestDatapath;
import rastersim.report.chart.Curves.Quantity;

/** The charts of one workload's sweep. A key that a chart does not show is held at its best value. */
public final class SweepCharts {
    private static final int MOST_LINES = 7;
    private static final Quantity THROUGHPUT =
            new Quantity("Throughput", "Frames per second", point -> point.get(FRAMES_PER_SECOND), true);

    private final Study study;
    private final String prefix;
    private final List<Axis> varied;
    private final List<String> best;

    /** The prefix starts each file's name. */
    public SweepCharts(Study study, String prefix) {
        this.study = study;
        this.prefix = prefix;
        varied = varied(study);
        best = study.best().point().values();
    }

    /** For each key, a line per workload: its throughput as a share of its own best. */
    public static List<Chart> acrossWorkloads(List<Study> studies) {
        Map<String, Double> tops = studies.stream()
                .collect(Collectors.toMap(Study::workload, study -> study.best().get(FRAMES_PER_SECOND)));
        Quantity relative = new Quantity(
                "Throughput",
                "% of the workload's best",
                point -> 100
                        * point.get(FRAMES_PER_SECOND)
                        / Objects.requireNonNull(
                                tops.get(point.point().subject().name())),
                true);
        List<Axis> varied = varied(studies.get(0));
        List<Chart> charts = new ArrayList<>();
        for (Axis axis : varied) {
            Curves curves = new Curves(studies.get(0).axes(), axis);
            studies.forEach(study -> curves.add(
                    study.workload(), study.curve(axis, study.best().point().values())));
            String note = varied.size() > 1 ? "Other keys as in each workload's best point" : "";
            charts.add(curves.chart("throughput-" + axis.key(), relative, note));
            if (!axis.isNumeric()) PrimitiveSizeChart.of(studies, axis, note).ifPresent(charts::add);
        }
        return charts;
    }

    public List<Chart> all() {
        List<Axis> movers = varied.stream().filter(this::movesTraffic).toList();
        Magnitude bytes = Magnitude.of(range(MEMORY_BYTES).getMax());
        Quantity traffic = new Quantity(
                "Memory traffic",
                "Traffic (" + bytes.of("bytes") + ")",
                point -> point.get(MEMORY_BYTES) / bytes.size(),
                false);
        List<Chart> charts = new ArrayList<>();
        for (Axis axis : varied) {
            if (axis.isPrecision()) charts.addAll(errors(axis));
            charts.add(against(axis, varied, best, "throughput", THROUGHPUT));
            if (movers.contains(axis)) charts.add(against(axis, movers, best, "memory", traffic));
        }
        for (Axis axis : varied.subList(Math.min(1, varied.size()), varied.size())) {
            charts.add(heatMap(varied.get(0), axis));
        }
        charts.add(pareto());
        return charts;
    }

    private static List<Axis> varied(Study study) {
        return study.axes().stream().filter(axis -> axis.values().size() > 1).toList();
    }

    private List<Chart> errors(Axis axis) {
        Quantity differing = new Quantity(
                "Differing pixels",
                "% of pixels unlike the widest datapath's",
                point -> 100 * point.get(WidestDatapath.DIFFERING_PIXELS) / (point.get("width") * point.get("height")),
                false);
        Quantity psnr = new Quantity(
                "PSNR",
                "PSNR (dB); no mark where images are equal",
                point -> point.get(WidestDatapath.DIFFERING_PIXELS) == 0 ? Double.NaN : point.get(WidestDatapath.PSNR),
                false);
        List<Axis> formats = varied.stream().filter(Axis::isPrecision).toList();
        List<String> accurate = study.mostAccurate().point().values();
        Chart pixels = against(axis, formats, accurate, "error", differing);
        boolean anyError = range(WidestDatapath.DIFFERING_PIXELS).getMax() > 0;
        return anyError ? List.of(pixels, against(axis, formats, accurate, "psnr", psnr)) : List.of(pixels);
    }

    private boolean movesTraffic(Axis axis) {
        DoubleSummaryStatistics traffic = study.curve(axis, best).stream()
                .mapToDouble(point -> point.get(MEMORY_BYTES))
                .summaryStatistics();
        return axis.key().equals("tile.size") || traffic.getMax() > 1.01 * traffic.getMin();
    }

    /** With a line for each value of the first other key that matters, or for a spread of them. */
    private Chart against(Axis axis, List<Axis> matter, List<String> held, String name, Quantity quantity) {
        Curves curves = new Curves(study.axes(), axis);
        Optional<Axis> partner =
                matter.stream().filter(other -> !other.equals(axis)).findFirst();
        partner.ifPresentOrElse(
                other -> spread(other.ascending())
                        .forEach(value -> curves.add(
                                other.key() + " " + value, study.curve(axis, study.with(held, other, value)))),
                () -> curves.add(study.workload(), study.curve(axis, held)));
        return curves.chart(prefix + name + "-" + axis.key(), quantity, note(held, axis, partner.orElse(axis)));
    }

    private static List<String> spread(List<String> values) {
        if (values.size() <= MOST_LINES) return values;
        return IntStream.range(0, 5)
                .mapToObj(i -> values.get(i * (values.size() - 1) / 4))
                .toList();
    }

    /** Names need more room than numbers, and have it on the vertical axis. */
    private Chart heatMap(Axis first, Axis second) {
        boolean turned = !first.isNumeric()
                && (second.isNumeric()
                        || second.values().size() < first.values().size());
        Axis across = turned ? second : first;
        Axis up = turned ? first : second;
        double top = study.best().get(FRAMES_PER_SECOND);
        double[][] percent = new double[up.values().size()][];
        List<String> rows = up.ascending();
        Arrays.setAll(
                percent,
                row -> across.ascending().stream()
                        .map(column -> study.at(study.with(study.with(best, up, rows.get(row)), across, column)))
                        .mapToDouble(cell -> cell.map(point -> 100 * point.get(FRAMES_PER_SECOND) / top)
                                .orElse(Double.NaN))
                        .toArray());
        XYPlot plot = HeatMap.plot(
                percent,
                LabelledAxis.cells(Curves.label(across), across.ascending()),
                0,
                1,
                LabelledAxis.cells(Curves.label(up), rows));
        HeatMap.label(plot, percent);
        String name = prefix + "heat-" + first.key() + "-" + second.key();
        return HeatMap.chart(
                name,
                plot,
                "Throughput by " + across.key() + " and " + up.key(),
                note(best, across, up),
                "% of the best frames per second");
    }

    private Chart pareto() {
        Magnitude time = Magnitude.of(range(CYCLES).getMax());
        Magnitude space = Magnitude.of(range(STORAGE_BITS).getMax());
        ToDoubleFunction<Measured> x = point -> point.get(STORAGE_BITS) / space.size();
        ToDoubleFunction<Measured> y = point -> point.get(CYCLES) / time.size();
        NumberAxis storage = Style.numberAxis("Storage (" + space.of("bits") + ")");
        storage.setAutoRangeIncludesZero(false);
        storage.setAutoRangeMinimumSize(0.01);
        LineChart chart = new LineChart(storage, Style.numberAxis("Time (" + time.of("cycles") + ")"));
        chart.dots("all points", LineChart.points(study.points(), x, y), Style.PALE.darker(), Style.circle(2.5));
        chart.line("Pareto front", LineChart.points(study.front(), x, y));
        chart.dots("best", LineChart.points(List.of(study.best()), x, y), Style.VERMILION, ShapeUtils.createDiamond(6));
        chart.rings("cheapest within 2%", LineChart.points(List.of(study.cheapestNearBest()), x, y));
        return chart.finish(prefix + "pareto", "Cycles against storage", study.workload());
    }

    private DoubleSummaryStatistics range(String metric) {
        return study.points().stream().mapToDouble(point -> point.get(metric)).summaryStatistics();
    }

    /** The workload, and the keys that are held. */
    private String note(List<String> held, Axis... shown) {
        return study.workload()
                + varied.stream()
                        .filter(axis -> !List.of(shown).contains(axis))
                        .map(axis ->
                                ", " + axis.key() + " " + held.get(study.axes().indexOf(axis)))
                        .collect(Collectors.joining());
    }
}
