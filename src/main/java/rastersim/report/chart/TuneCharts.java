package rastersim.report.chart;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import rastersim.explore.tune.Trial;
import rastersim.explore.tune.Tuning;

/** The charts of a tuning. */
public final class TuneCharts {
    private TuneCharts() {}

    public static List<Chart> of(Tuning tuning) {
        return List.of(front(tuning), storage(tuning));
    }

    /** Shows the part of the front that is near the limit; far slower designs would flatten it. */
    private static Chart front(Tuning tuning) {
        Tuning.Methods methods = tuning.methods();
        double ceiling = Math.max(5, 4 * tuning.withinPercent());
        List<Trial> front = tuning.front().stream()
                .filter(trial -> 100 * trial.slowdown() <= ceiling)
                .toList();
        long most = Math.max(
                front.get(front.size() - 1).bits(),
                Math.max(methods.uniform().bits(), methods.occupancy().bits()));
        NumberAxis added = Style.numberAxis("Cycles added to those of deep FIFOs (%)");
        added.setAutoRangeStickyZero(false);
        LineChart chart = new LineChart(
                LabelledAxis.logarithmic(
                        "FIFO storage (thousands of bits)", front.get(0).bits() / 1e3, most / 1e3),
                added);
        chart.level("limit", tuning.withinPercent());
        chart.line("front", points(front));
        mark(chart, "tuned", methods.tuned(), Style.VERMILION, 0);
        mark(chart, "best uniform depth", methods.uniform(), Style.ORANGE, 1);
        mark(chart, "highest occupancy", methods.occupancy(), Style.GREEN, 2);
        return chart.finish("front", "Cycles against FIFO storage", "");
    }

    private static void mark(LineChart chart, String name, Trial trial, Color color, int marker) {
        chart.dots(
                name,
                points(List.of(trial)),
                color,
                AffineTransform.getScaleInstance(1.8, 1.8).createTransformedShape(Style.marker(marker)));
    }

    private static double[][] points(List<Trial> trials) {
        return LineChart.points(trials, trial -> Math.log(trial.bits() / 1e3), trial -> 100 * trial.slowdown());
    }

    private static Chart storage(Tuning tuning) {
        BarChart bars = new BarChart("FIFO (tuned depth)", "Storage (thousands of bits)");
        for (int i = 0; i < tuning.fifos().size(); i++) {
            Tuning.Fifo fifo = tuning.fifos().get(i);
            int depth = tuning.methods().tuned().depths().get(i);
            bars.add("tuned", fifo.name() + " (" + depth + ")", (double) depth * fifo.widthBits() / 1e3);
        }
        return bars.rows("storage", "Where the tuned design's bits are", "");
    }
}
