package rastersim.report;

import java.util.List;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.export.Png;
import rastersim.export.draws.DrawCost;
import rastersim.export.draws.WorstFrame;
import rastersim.pipeline.RunResult;
import rastersim.report.chart.FrameChart;

/** The part of a run's report that tells frames and draws apart. */
record FramesReport(RunResult run, WorstFrame worst) {
    private static final int PICTURES = 4;

    /** Adds lines to the main figures, where there are several frames or draws to choose from. */
    Table addTo(Table figures) {
        if (run.frames().size() > 1) {
            long mean = run.totals().cycles() / run.frames().size();
            figures.add(
                    "cycles per frame",
                    Numbers.grouped(mean) + " on average; the worst is frame " + worst.number() + ", with "
                            + Numbers.grouped(worst.cycles()));
        }
        if (worst.draws() > 1) {
            figures.add("costliest draw", describe(worst.costliest().get(0)));
        }
        return figures;
    }

    void addTo(Page page) {
        if (run.frames().size() > 1) {
            page.heading("Frames");
            page.charts(() -> List.of(FrameChart.of(run, worst.number())));
        }
        if (worst.draws() < 2) return;
        page.heading("The costliest draws");
        page.note("Of the " + Numbers.grouped(worst.draws()) + " in frame " + worst.number()
                + (run.frames().size() > 1 ? ", the worst" : "")
                + "; draws.csv has them all. Orange marks where a draw made fragments, hidden ones included.");
        page.table(table());
        page.figures(worst.costliest().stream()
                .limit(PICTURES)
                .map(draw -> new Page.Figure(describe(draw), Png.encode(worst.highlight(draw))))
                .toArray(Page.Figure[]::new));
    }

    private Table table() {
        Table table = new Table("draw", "from", "cycles", "share", "primitives", "fragments", "shaded", "written");
        for (DrawCost draw : worst.costliest()) {
            table.add(
                    draw.number,
                    draw.origin.label(),
                    Numbers.grouped(draw.cycles),
                    share(draw),
                    Numbers.grouped(draw.primitives),
                    Numbers.grouped(draw.rasterized),
                    Numbers.grouped(draw.shaded),
                    Numbers.grouped(draw.written));
        }
        return table;
    }

    private String describe(DrawCost draw) {
        return draw.origin.label().replaceAll("\\p{Cc}", " ") + ": " + share(draw) + " of frame " + worst.number();
    }

    private String share(DrawCost draw) {
        return Numbers.percent(Numbers.ratio((double) draw.cycles, (double) worst.cycles()));
    }
}
