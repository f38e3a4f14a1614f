package rastersim.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import rastersim.export.Fonts;

/** The look that all charts share. Colours are Okabe and Ito's, which colour-blind readers can tell apart. */
final class Style {
    static final Color BLUE = new Color(0x0072b2);
    static final Color ORANGE = new Color(0xe69f00);
    static final Color GREEN = new Color(0x009e73);
    static final Color VERMILION = new Color(0xd55e00);
    static final Color PURPLE = new Color(0xcc79a7);
    static final Color SKY = new Color(0x56b4e9);
    static final Color PALE = new Color(0xdddddd);
    static final Color INK = new Color(0x222222);
    static final Font TEXT = Fonts.plain(13);

    private static final List<Color> SERIES = List.of(BLUE, ORANGE, GREEN, VERMILION, PURPLE, SKY, INK);
    private static final List<Shape> MARKERS = List.of(
            circle(3.5),
            new Rectangle2D.Double(-3, -3, 6, 6),
            ShapeUtils.createUpTriangle(4),
            ShapeUtils.createDiamond(4.5f),
            ShapeUtils.createDownTriangle(4));

    private Style() {}

    static Color color(int series) {
        return SERIES.get(series % SERIES.size());
    }

    static Shape marker(int series) {
        return MARKERS.get(series % MARKERS.size());
    }

    static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static <A extends Axis> A axis(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        return axis;
    }

    static NumberAxis numberAxis(String label) {
        NumberAxis axis = axis(new NumberAxis(label));
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.####", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    /** Gives a plot its title, an optional note under it, and a legend if it has more than one entry. */
    static JFreeChart frame(Plot plot, String title, String note) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(6, 4, 2, 20));
        if (plot instanceof XYPlot xy) {
            xy.setDomainGridlinesVisible(false);
            xy.setRangeGridlinePaint(PALE);
            xy.setRangeGridlineStroke(new BasicStroke(0.7f));
        } else if (plot instanceof CategoryPlot bars) {
            bars.setRangeGridlinePaint(PALE);
            bars.setRangeGridlineStroke(new BasicStroke(0.7f));
        }
        boolean legend = plot.getLegendItems().getItemCount() > 1;
        JFreeChart chart = new JFreeChart(title, Fonts.bold(15), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 2, 4, 2));
        chart.setTextAntiAlias(true);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!note.isEmpty()) chart.addSubtitle(new TextTitle(note, Fonts.plain(12)));
        if (legend) {
            chart.getLegend().setItemFont(TEXT);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        }
        return chart;
    }
}
