package rastersim.analysis.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.clock.StageStats;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Netlist;

/**
 * The stage that has the most cycles of the critical path for one kind of reason.
 *
 * @param stage a row of {@code stages.csv}: the busiest copy, if there are several
 * @param cause a {@link Holdup#group}
 * @param share of all cycles
 */
public record Bottleneck(String stage, String cause, double share) {
    public static Bottleneck of(RunResult run) {
        return of(Breakdown.of(run).shares(), Share::total, run.netlist(), run.totals());
    }

    public static List<Bottleneck> ofFrames(RunResult run) {
        if (run.frames().size() == 1) return List.of(of(run));
        List<Share> shares = Breakdown.byFrame(run).shares();
        return IntStream.range(0, run.frames().size())
                .mapToObj(frame -> of(
                        shares,
                        share -> share.cycles()[frame],
                        run.netlist(),
                        run.frames().get(frame)))
                .toList();
    }

    private static Bottleneck of(List<Share> shares, ToLongFunction<Share> cycles, Netlist design, Totals totals) {
        Map<List<String>, Long> groups = shares.stream()
                .collect(Collectors.groupingBy(
                        share -> List.of(share.stage(), share.holdup().group()),
                        LinkedHashMap::new,
                        Collectors.summingLong(cycles)));
        Map.Entry<List<String>, Long> largest = Collections.max(groups.entrySet(), Map.Entry.comparingByValue());
        StageStats copy = totals.stages().stream()
                .filter(row ->
                        design.block(row.name()).kind().equals(largest.getKey().get(0)))
                .max(Comparator.comparingLong(StageStats::busy))
                .orElseThrow();
        return new Bottleneck(copy.name(), largest.getKey().get(1), (double) largest.getValue() / totals.cycles());
    }
}
