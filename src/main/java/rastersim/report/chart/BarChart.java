package rastersim.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import rastersim.analysis.Numbers;

/** Bars by category: side by side, or stacked to 100. */
final class BarChart {
    private static final int FRAME_HEIGHT = 130;

    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private final CategoryAxis categories;
    private final NumberAxis values;
    private final List<Color> colors = new ArrayList<>();
    private BarRenderer renderer = new BarRenderer();

    BarChart(String categoryLabel, String valueLabel) {
        categories = Style.axis(new CategoryAxis(categoryLabel));
        categories.setLowerMargin(0.01);
        categories.setUpperMargin(0.01);
        categories.setCategoryMargin(0.25);
        values = Style.numberAxis(valueLabel);
    }

    BarChart stackedPercentages(List<Color> seriesColors) {
        renderer = new StackedBarRenderer();
        values.setRange(0, 100);
        colors.addAll(seriesColors);
        return this;
    }

    BarChart withoutLegend() {
        renderer.setDefaultSeriesVisibleInLegend(false);
        return this;
    }

    /** Writes each value beside its bar, for values so unlike that the short bars cannot be read. */
    BarChart withValues() {
        renderer.setDefaultItemLabelGenerator(new BriefValues());
        renderer.setDefaultItemLabelsVisible(true);
        renderer.setDefaultItemLabelFont(values.getTickLabelFont());
        renderer.setDefaultPositiveItemLabelPosition(
                new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
        values.setUpperMargin(0.25);
        return this;
    }

    private static final class BriefValues extends StandardCategoryItemLabelGenerator {
        private static final long serialVersionUID = 1L;

        @Override
        public String generateLabel(CategoryDataset bars, int series, int category) {
            return Numbers.brief(bars.getValue(series, category).doubleValue());
        }
    }

    void add(String series, String category, double value) {
        data.addValue(value, series, category);
    }

    /** A row for each category, in a chart as tall as they need. */
    Chart rows(String name, String title, String note) {
        CategoryPlot plot = plot(PlotOrientation.HORIZONTAL);
        categories.setMaximumCategoryLabelWidthRatio(0.5f);
        int barsInRow = renderer instanceof StackedBarRenderer ? 1 : data.getRowCount();
        int height = FRAME_HEIGHT + data.getColumnCount() * Math.max(18, 8 * barsInRow);
        return new Chart(name, Style.frame(plot, title, note), Math.max(Chart.HEIGHT, height));
    }

    Chart columns(String name, String title, String note) {
        return new Chart(name, Style.frame(plot(PlotOrientation.VERTICAL), title, note), Chart.HEIGHT);
    }

    private CategoryPlot plot(PlotOrientation orientation) {
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0);
        renderer.setMaximumBarWidth(0.15);
        for (int series = 0; series < data.getRowCount(); series++) {
            renderer.setSeriesPaint(series, colors.isEmpty() ? Style.color(series) : colors.get(series));
        }
        values.setAutoRangeMinimumSize(0.01);
        CategoryPlot plot = new CategoryPlot(data, categories, values, renderer);
        plot.setOrientation(orientation);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        return plot;
    }
}
