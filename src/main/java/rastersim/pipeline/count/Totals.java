package rastersim.pipeline.count;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rastersim.clock.StageStats;

/**
 * What was counted over a stretch of cycles: one frame, or a whole run.
 *
 * @param stages in pipeline order, then {@code memory}, the port
 * @param counts by the ordinal of {@link Count}
 */
public record Totals(long cycles, List<StageStats> stages, long[] counts, long memoryBytes) {
    public long get(Count count) {
        return counts[count.ordinal()];
    }

    /** What was counted after an earlier reading. */
    public Totals since(Totals earlier) {
        List<StageStats> later = IntStream.range(0, stages.size())
                .mapToObj(i -> stages.get(i).since(earlier.stages.get(i)))
                .toList();
        long[] added = new long[counts.length];
        Arrays.setAll(added, i -> counts[i] - earlier.counts[i]);
        return new Totals(cycles - earlier.cycles, later, added, memoryBytes - earlier.memoryBytes);
    }
}
