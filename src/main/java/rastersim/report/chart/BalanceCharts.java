package rastersim.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import rastersim.analysis.Numbers;
import rastersim.clock.StageStats;
import rastersim.config.Settings;
import rastersim.export.RunTables;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.netlist.Block;

/** How a run's work was shared among several back ends. */
public final class BalanceCharts {
    private BalanceCharts() {}

    public static List<Chart> of(RunResult run) {
        return List.of(balance(run), tiles(run.tileLoad()));
    }

    private static Chart balance(RunResult run) {
        BarChart bars = new BarChart("Back end", "Busy (% of cycles)");
        List<Block> blocks = run.netlist().blocks();
        List<StageStats> stages = run.totals().stages();
        // The first stage shows the walk; the busiest shows what limits the back end.
        for (int backEnd = 0; backEnd < run.config().get(Settings.BACK_ENDS); backEnd++) {
            int number = backEnd;
            long[] busy = IntStream.range(0, blocks.size())
                    .filter(i -> blocks.get(i).backEnd() == number)
                    .mapToLong(i -> stages.get(i).busy())
                    .toArray();
            bars.add("its rasterizer", Integer.toString(backEnd), 100 * RunTables.perCycle(busy[0], run));
            bars.add(
                    "the busiest of its later stages",
                    Integer.toString(backEnd),
                    100 * RunTables.perCycle(LongStream.of(busy).skip(1).max().orElse(0), run));
        }
        return bars.columns("backends", "Balance of the back ends", "");
    }

    private static Chart tiles(TileLoad load) {
        long most = Math.max(1, LongStream.of(load.cycles()).max().orElse(0));
        double[][] percent = new double[load.cycles().length / load.columns()][load.columns()];
        for (int tile = 0; tile < load.cycles().length; tile++) {
            percent[tile / load.columns()][tile % load.columns()] = 100.0 * load.cycles()[tile] / most;
        }
        NumberAxis columns = cells("Tile column", load.columns());
        NumberAxis rows = cells("Tile row", percent.length);
        rows.setInverted(true);
        XYPlot plot = HeatMap.plot(percent, columns, 0, 1, rows);
        ((XYBlockRenderer) plot.getRenderer()).setBlockHeight(1);
        return HeatMap.chart(
                "tiles",
                plot,
                "Cycles per tile",
                "The costliest took " + Numbers.counted(most, "cycle"),
                "% of the costliest tile");
    }

    private static NumberAxis cells(String label, int count) {
        NumberAxis axis = Style.numberAxis(label);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(-0.5, count - 0.5);
        return axis;
    }
}
