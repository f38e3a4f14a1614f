package rastersim.report.chart;

import java.awt.Color;
import java.awt.Paint;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import rastersim.export.Fonts;

/** Cells shaded from white (0) to dark blue (100). */
final class HeatMap {
    private static final int MOST_LABELLED_CELLS = 200;

    private HeatMap() {}

    private static final class Blues implements PaintScale {
        @Override
        public double getLowerBound() {
            return 0;
        }

        @Override
        public double getUpperBound() {
            return 100;
        }

        @Override
        public Paint getPaint(double percent) {
            if (Double.isNaN(percent)) return Style.PALE;
            double t = Math.max(0, Math.min(1, percent / 100));
            return new Color((int) (250 - 242 * t), (int) (252 - 120 * t - 80 * t * t), (int) (255 - 135 * t * t));
        }
    }

    /**
     * Plots cells of height one.
     *
     * @param percent by row and column; NaN where there is no value
     * @param cellWidth on the x axis, with the first cell centred at {@code firstX}
     */
    static XYPlot plot(double[][] percent, NumberAxis x, double firstX, double cellWidth, NumberAxis y) {
        int columns = percent[0].length;
        double[][] cells = new double[3][percent.length * columns];
        for (int cell = 0; cell < cells[0].length; cell++) {
            int row = cell / columns;
            cells[0][cell] = firstX + (cell % columns) * cellWidth;
            cells[1][cell] = row;
            cells[2][cell] = percent[row][cell % columns];
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("cells", cells);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setBlockWidth(cellWidth);
        renderer.setBlockHeight(0.9);
        renderer.setPaintScale(new Blues());
        XYPlot plot = new XYPlot(data, x, y, renderer);
        plot.setRangeGridlinesVisible(false);
        return plot;
    }

    /** Writes each cell's value in it, if there is room. */
    static void label(XYPlot plot, double[][] percent) {
        if (percent.length > 16 || percent[0].length > 16 || percent.length * percent[0].length > MOST_LABELLED_CELLS) {
            return;
        }
        for (int row = 0; row < percent.length; row++) {
            for (int column = 0; column < percent[row].length; column++) {
                double value = percent[row][column];
                XYTextAnnotation text = new XYTextAnnotation(
                        Double.isNaN(value) ? "-" : String.valueOf(Math.round(value)), column, row);
                text.setFont(Fonts.plain(12));
                text.setPaint(value > 60 ? Color.WHITE : Style.INK);
                plot.addAnnotation(text);
            }
        }
    }

    static Chart chart(String name, XYPlot plot, String title, String note, String scaleLabel) {
        JFreeChart chart = Style.frame(plot, title, note);
        chart.setAntiAlias(false); // thousands of cells, drawn several times as fast
        NumberAxis axis = Style.numberAxis(scaleLabel);
        axis.setRange(0, 100);
        PaintScaleLegend scale = new PaintScaleLegend(new Blues(), axis);
        scale.setPosition(RectangleEdge.RIGHT);
        scale.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        scale.setStripWidth(12);
        scale.setMargin(12, 0, 44, 2);
        chart.addSubtitle(scale);
        return new Chart(name, chart, Chart.HEIGHT);
    }
}
