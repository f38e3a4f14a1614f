package rastersim.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Lines and marks over two numeric axes. Later series are drawn on top. */
final class LineChart {
    private static final BasicStroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);

    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final XYPlot plot;
    private int lines;

    LineChart(NumberAxis x, NumberAxis y) {
        plot = new XYPlot(data, x, y, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        y.setUpperMargin(0.08);
        y.setAutoRangeMinimumSize(0.01);
    }

    /** Points in the form that JFreeChart takes: all x, then all y. */
    static <T> double[][] points(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new double[][] {
            items.stream().mapToDouble(x).toArray(),
            items.stream().mapToDouble(y).toArray()
        };
    }

    /** A line in the next colour, with the next marker, so that it can be told apart without colour too. */
    void line(String name, double[][] points) {
        int series = add(name, points, Style.color(lines), Style.marker(lines));
        renderer.setSeriesStroke(series, new BasicStroke(1.8f));
        renderer.setSeriesShapesVisible(series, points[0].length <= 40);
        lines++;
    }

    void dots(String name, double[][] points, Color color, Shape shape) {
        renderer.setSeriesLinesVisible(add(name, points, color, shape), false);
    }

    /** Rings round points that are drawn already. */
    void rings(String name, double[][] points) {
        if (points[0].length == 0) return;
        int series = add(name, points, Style.INK, Style.circle(8));
        renderer.setSeriesLinesVisible(series, false);
        renderer.setSeriesShapesFilled(series, false);
        renderer.setSeriesOutlineStroke(series, new BasicStroke(1.3f));
    }

    /** A dashed level from one end of the x axis to the other. */
    void level(String name, double y) {
        double[] ends = {
            plot.getDomainAxis().getLowerBound(), plot.getDomainAxis().getUpperBound()
        };
        int series = add(name, new double[][] {ends, {y, y}}, Style.INK, Style.circle(0));
        renderer.setSeriesStroke(series, DASHED);
    }

    /** A dashed upright, with its name at the top. */
    void upright(String name, double x) {
        ValueMarker upright = new ValueMarker(x, Style.INK, DASHED);
        upright.setLabel(name);
        upright.setLabelFont(Style.TEXT);
        upright.setLabelBackgroundColor(Color.WHITE);
        upright.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
        upright.setLabelTextAnchor(TextAnchor.TOP_LEFT);
        plot.addDomainMarker(upright);
    }

    Chart finish(String name, String title, String note) {
        Range values = plot.getDataRange(plot.getRangeAxis());
        if (values == null || values.equals(new Range(0, 0))) {
            plot.getRangeAxis().setRange(0, 1);
        }
        return new Chart(name, Style.frame(plot, title, note), Chart.HEIGHT);
    }

    private int add(String name, double[][] points, Color color, Shape shape) {
        int series = data.getSeriesCount();
        data.addSeries(data.indexOf(name) < 0 ? name : name + " ", points);
        renderer.setSeriesPaint(series, color);
        renderer.setSeriesShape(series, shape);
        return series;
    }
}
