package rastersim.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import rastersim.analysis.Change;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.analysis.advice.Advice;
import rastersim.analysis.advice.Breakdown;
import rastersim.analysis.advice.Share;
import rastersim.export.OutputFolder;
import rastersim.export.PathTables;
import rastersim.export.RunTables;
import rastersim.pipeline.RunResult;
import rastersim.report.chart.PathCharts;

/** The part of a run's report that breaks its cycles down by the critical path. */
final class PathReport {
    /** Smaller shares and gains are left to the CSV files. */
    private static final double NOTABLE = 0.01;

    private static final int MOST_ESTIMATES = 5;

    // On the terminal a cause's course is a strip of marks, from none of a period to all of it.
    private static final int PERIODS = 32;
    private static final String MARKS = " .:+#";

    private final RunResult run;
    private final List<Share> shares;

    PathReport(RunResult run) {
        this.run = run;
        shares = Breakdown.of(run).shares();
    }

    String text() {
        Table table = new Table("critical path", "cycles", "share", "over time");
        notable()
                .forEach(share -> table.add(
                        share.describe(), Numbers.grouped(share.total()), percent(share.total()), strip(share)));
        if (rest() > 0) table.add("all others", Numbers.grouped(rest()), percent(rest()), "");
        return Terminal.table(table);
    }

    void write(OutputFolder out) {
        out.write("critical-path.csv", PathTables.whole(shares, run));
        out.write("critical-path-timeline.csv", PathTables.overTime(shares, run));
    }

    void addTo(Page page) {
        page.heading("The critical path");
        page.note("The chain of work and waits that decided when each frame ended. Every cycle is charged"
                + " to one cause on it."
                + " Removing a cause saves at most its share, and often less, because another chain may be nearly"
                + " as long.");
        page.charts(() -> PathCharts.of(shares, run));
        Table estimates = estimates();
        if (!estimates.rows().isEmpty()) {
            page.note("These gains are estimated from this run alone, and allow for what the other stages"
                    + " have to do. --what-if measures them.");
            page.table(estimates);
        }
        page.folded("Every cause", PathTables.whole(shares, run));
    }

    private Table estimates() {
        Table table = new Table("setting", "from", "to", "estimated gain");
        Advice.of(run).estimates().stream()
                .filter(each -> each.gain() >= NOTABLE)
                .limit(MOST_ESTIMATES)
                .forEach(each -> {
                    Change change = each.change();
                    table.add(change.setting().key(), change.from(), change.to(), Numbers.percent(each.gain()));
                });
        return table;
    }

    private Stream<Share> notable() {
        return shares.stream().filter(share -> RunTables.perCycle(share.total(), run) >= NOTABLE);
    }

    private long rest() {
        return run.totals().cycles() - notable().mapToLong(Share::total).sum();
    }

    private String percent(long cycles) {
        return Numbers.percent(RunTables.perCycle(cycles, run));
    }

    private String strip(Share share) {
        int steps = share.cycles().length;
        int periods = Math.min(PERIODS, steps);
        StringBuilder strip = new StringBuilder("|");
        for (int period = 0; period < periods; period++) {
            int from = period * steps / periods;
            int to = (period + 1) * steps / periods;
            long interval = run.timeline().interval();
            double part = (double) Arrays.stream(share.cycles(), from, to).sum()
                    / (Math.min(to * interval, run.totals().cycles()) - from * interval);
            strip.append(MARKS.charAt((int) Math.round(part * (MARKS.length() - 1))));
        }
        return strip + "|";
    }
}
