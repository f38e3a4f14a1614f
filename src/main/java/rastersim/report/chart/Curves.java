package rastersim.report.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.explore.sweep.Study;

/** Some measure against a varied setting: lines if its values are numbers, bars if they are names. */
final class Curves {
    /** Values that span at least this factor go on a logarithmic axis. */
    private static final int WIDE_SPAN = 16;

    private final Axis axis;
    private final int column;
    private final List<String> values;
    private final boolean logarithmic;
    private final Map<String, List<Measured>> curves = new LinkedHashMap<>();

    Curves(List<Axis> axes, Axis axis) {
        this.axis = axis;
        column = axes.indexOf(axis);
        values = axis.ascending();
        logarithmic = axis.isNumeric()
                && !axis.isPrecision()
                && number(0) > 0
                && number(values.size() - 1) >= WIDE_SPAN * number(0);
    }

    static String label(Axis axis) {
        return axis.key()
                + (axis.setting().unit().isEmpty() ? "" : " (" + axis.setting().unit() + ")");
    }

    void add(String name, List<Measured> curve) {
        if (!curve.isEmpty()) curves.put(name, curve);
    }

    /** Titled "WHAT against KEY". A measure that is not a number leaves a gap. */
    Chart chart(String name, Quantity quantity, String note) {
        String title = quantity.title() + " against " + axis.key();
        ToDoubleFunction<Measured> measure = quantity.measure();
        if (!axis.isNumeric()) {
            BarChart bars = new BarChart(label(axis), quantity.label());
            curves.forEach((series, curve) ->
                    curve.forEach(point -> bars.add(series, value(point), measure.applyAsDouble(point))));
            return bars.rows(name, title, note);
        }
        double[] ticks = values.stream().mapToDouble(this::position).toArray();
        double margin = 0.03 * (ticks[ticks.length - 1] - ticks[0]);
        LineChart lines =
                new LineChart(new LabelledAxis(label(axis), ticks, values, margin), Style.numberAxis(quantity.label()));
        ToDoubleFunction<Measured> x = point -> position(value(point));
        curves.forEach((series, curve) -> lines.line(series, LineChart.points(curve, x, measure)));
        if (quantity.hasKnees()) {
            List<Measured> knees = curves.values().stream()
                    .flatMap(curve -> Study.knee(curve).stream())
                    .toList();
            lines.rings("knee: within 2% from here on", LineChart.points(knees, x, measure));
        }
        return lines.finish(name, title, note);
    }

    /** What goes on the other axis. */
    record Quantity(String title, String label, ToDoubleFunction<Measured> measure, boolean hasKnees) {}

    private String value(Measured point) {
        return point.point().values().get(column);
    }

    private double position(String value) {
        return logarithmic ? Math.log(Double.parseDouble(value)) : Double.parseDouble(value);
    }

    private double number(int index) {
        return Double.parseDouble(values.get(index));
    }
}
