package rastersim.export;

import java.util.List;
import rastersim.analysis.Table;
import rastersim.analysis.advice.Share;
import rastersim.pipeline.RunResult;

/** The tables of a run's critical path. */
public final class PathTables {
    private PathTables() {}

    /** The rows of {@code critical-path.csv}. */
    public static Table whole(List<Share> shares, RunResult run) {
        Table table = new Table("cause", "part", "stage", "cycles", "share");
        for (Share share : shares) {
            table.add(
                    share.holdup().label(),
                    share.part(),
                    share.stage(),
                    share.total(),
                    RunTables.perCycle(share.total(), run));
        }
        return table;
    }

    /** The rows of {@code critical-path-timeline.csv}. */
    public static Table overTime(List<Share> shares, RunResult run) {
        Table table = new Table("start", "end", "cause", "part", "stage", "cycles");
        long interval = run.timeline().interval();
        for (int step = 0; step < run.timeline().busy().size(); step++) {
            long end = Math.min((step + 1) * interval, run.totals().cycles());
            for (Share share : shares) {
                long cycles = share.cycles()[step];
                if (cycles > 0) {
                    table.add(step * interval, end, share.holdup().label(), share.part(), share.stage(), cycles);
                }
            }
        }
        return table;
    }
}
