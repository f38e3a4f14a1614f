package rastersim.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StackedXYBarRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.data.xy.CategoryTableXYDataset;
import rastersim.analysis.advice.Share;
import rastersim.export.RunTables;
import rastersim.fixed.Bits;
import rastersim.pipeline.RunResult;

/** The charts of a run's critical path. A cause has the same colour in both. */
public final class PathCharts {
    private static final List<Color> COLORS =
            List.of(Style.BLUE, Style.ORANGE, Style.GREEN, Style.VERMILION, Style.PURPLE, Style.SKY, Style.INK);
    private static final String OTHERS = "all others";

    /** Intervals are joined into at most this many columns, since single ones are too ragged to read. */
    private static final int COLUMNS = 64;

    private PathCharts() {}

    /** The shares come largest first. */
    public static List<Chart> of(List<Share> shares, RunResult run) {
        Map<String, long[]> shown = new LinkedHashMap<>();
        for (int i = 0; i < shares.size(); i++) {
            long[] cycles = shares.get(i).cycles();
            boolean named =
                    i < COLORS.size() && RunTables.perCycle(shares.get(i).total(), run) >= 0.005;
            long[] sum =
                    shown.computeIfAbsent(named ? shares.get(i).describe() : OTHERS, name -> new long[cycles.length]);
            Arrays.setAll(sum, step -> sum[step] + cycles[step]);
        }
        List<Color> colors = new ArrayList<>(COLORS.subList(0, shown.size() - (shown.containsKey(OTHERS) ? 1 : 0)));
        colors.add(Style.PALE);
        return List.of(whole(shown, colors, run), overTime(shown, colors, run));
    }

    private static Chart whole(Map<String, long[]> shown, List<Color> colors, RunResult run) {
        BarChart bars = new BarChart("Cause", "Share of cycles (%)")
                .stackedPercentages(colors)
                .withoutLegend();
        shown.forEach((cause, cycles) -> bars.add(
                cause, cause, 100 * RunTables.perCycle(LongStream.of(cycles).sum(), run)));
        return bars.rows("critical-path", "Where the critical path's cycles go", "");
    }

    private static Chart overTime(Map<String, long[]> shown, List<Color> colors, RunResult run) {
        long cycles = run.totals().cycles();
        long interval = run.timeline().interval();
        int joined = Bits.divideUp(run.timeline().busy().size(), COLUMNS);
        Magnitude unit = Magnitude.of((double) cycles);
        CategoryTableXYDataset data = new CategoryTableXYDataset();
        data.setAutoWidth(false);
        data.setIntervalWidth(joined * interval / unit.size());
        data.setIntervalPositionFactor(0);
        shown.forEach((cause, steps) -> {
            for (int from = 0; from < steps.length; from += joined) {
                int to = Math.min(steps.length, from + joined);
                double share = (double) Arrays.stream(steps, from, to).sum()
                        / (Math.min(to * interval, cycles) - from * interval);
                data.add(from * interval / unit.size(), 100 * share, cause, false);
            }
        });
        StackedXYBarRenderer renderer = new StackedXYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDrawBarOutline(true);
        for (int series = 0; series < shown.size(); series++) {
            renderer.setSeriesPaint(series, colors.get(series));
            renderer.setSeriesOutlinePaint(series, colors.get(series));
        }
        NumberAxis time = Style.numberAxis("Time (" + unit.of("cycles") + ")");
        time.setRange(0, cycles / unit.size());
        NumberAxis share = Style.numberAxis("Share of cycles (%)");
        share.setRange(0, 100);
        XYPlot plot = new XYPlot(data, time, share, renderer);
        return new Chart("critical-path-timeline", Style.frame(plot, "The critical path over time", ""), Chart.HEIGHT);
    }
}
