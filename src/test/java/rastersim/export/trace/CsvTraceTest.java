package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rastersim.export.trace.TracedRun.number;
import static rastersim.export.trace.TracedRun.sum;
import static rastersim.export.trace.TracedRun.where;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.clock.Activity;
import rastersim.clock.FifoStats;
import rastersim.clock.Schedule;
import rastersim.clock.StageStats;
import rastersim.command.Recording;
import rastersim.export.trace.watch.CycleRange;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

class CsvTraceTest {
    private static final TraceOptions CSV = TraceOptions.of(Set.of(TraceKind.CSV), CycleRange.ALL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("rastersim.export.trace.Scenes#seeds")
    void everyTableAddsUpToTheUntracedRun(int seed) {
        Recording scene = Scenes.random(seed);
        RunResult plain = Traces.run(scene, Scenes.design(seed));
        TracedRun run = TracedRun.of(folder, scene, Scenes.design(seed), CSV, Schedule.FAST);
        assertThat(Summary.of(run.result())).isEqualTo(Summary.of(plain));
        assertStagesAddUp(run, plain);
        assertFifosAddUp(run, plain);
        for (String table : List.of("intervals", "draws", "primitives", "tiles")) {
            List<CSVRecord> rows = run.rows("trace-" + table + ".csv");
            assertThat(rows.get(0).isMapped("fragments_written")).isTrue();
            for (Count count : Count.values()) {
                if (!rows.get(0).isMapped(count.label())) continue;
                assertThat(sum(rows, count.label()))
                        .as(table + " " + count)
                        .isEqualTo(plain.totals().get(count));
            }
        }
        List<CSVRecord> intervals = run.rows("trace-intervals.csv");
        assertThat(sum(intervals, "bytes_read") + sum(intervals, "bytes_written"))
                .isEqualTo(plain.totals().memoryBytes());
        assertThat(run.rows("trace-draws.csv")).hasSize((int) plain.totals().get(Count.DRAWS));
        assertThat(run.rows("trace-primitives.csv"))
                .extracting(row -> number(row, "primitive"))
                .isEqualTo(LongStream.range(0, plain.totals().get(Count.PRIMITIVES_IN))
                        .boxed()
                        .toList());
        run.rows("trace-primitives.csv").forEach(CsvTraceTest::assertStagesComeInOrder);
    }

    private static void assertStagesAddUp(TracedRun run, RunResult plain) {
        Map<String, List<String>> states = run.states(0);
        List<CSVRecord> intervals = run.rows("trace-interval-stages.csv");
        for (StageStats stage : plain.totals().stages()) {
            for (Activity activity : Activity.values()) {
                assertThat(stage.cycles(activity))
                        .isEqualTo(Collections.frequency(states.get(stage.name()), activity.label()))
                        .isEqualTo(sum(where(intervals, "stage", stage.name()), activity.label()));
            }
        }
    }

    private static void assertFifosAddUp(TracedRun run, RunResult plain) {
        Map<String, int[]> occupancies = run.occupancies(0, run.cycles());
        List<CSVRecord> intervals = run.rows("trace-interval-fifos.csv");
        for (FifoStats fifo : plain.fifos()) {
            int[] levels = occupancies.get(fifo.name());
            assertThat(IntStream.of(levels).sum()).isEqualTo(fifo.occupancySum());
            assertThat(IntStream.of(levels)
                            .filter(level -> level == fifo.depth())
                            .count())
                    .isEqualTo(fifo.cyclesFull());
            List<CSVRecord> rows = where(intervals, "fifo", fifo.name());
            assertThat(sum(rows, "pushes")).isEqualTo(fifo.pushes());
            for (CSVRecord row : rows) {
                var within = Arrays.stream(levels, (int) number(row, "start"), (int) number(row, "end"))
                        .summaryStatistics();
                assertThat(number(row, "max_occupancy")).isEqualTo(within.getMax());
                assertThat(row.get("mean_occupancy")).isEqualTo(Numbers.plain(within.getAverage()));
            }
        }
    }

    private static void assertStagesComeInOrder(CSVRecord row) {
        long before = -1;
        for (String column : row.getParser().getHeaderNames()) {
            if (!column.matches("[a-z_]+_in")) continue;
            String stage = column.replaceFirst("_in$", "");
            if (row.get(stage + "_in").isEmpty()) continue;
            long in = number(row, stage + "_in");
            assertThat(in).isGreaterThan(before);
            assertThat(number(row, stage + "_out")).isBetween(in, number(row, "end") - 1);
            before = in;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"immediate", "binned"})
    void eachPrimitiveHasItsFateAndFrame(String mode) {
        List<CSVRecord> rows = TracedRun.of(
                        folder, Scenes.EVERY_FATE, CSV, "pipeline.mode=" + mode, "command.culling=clusters")
                .rows("trace-primitives.csv");
        assertThat(rows).extracting(row -> row.get("fate")).isEqualTo(Scenes.FATES);
        assertThat(where(rows, "frame", "2")).containsExactly(rows.get(9));
        assertThat(rows.get(9).get("clipped")).isEqualTo("1");
        assertThat(rows.get(8).get("fetch_in")).isEmpty();
        // Centres with x + y < 32 from 2.5 on, and none on the hypotenuse, which is a right edge: 27 + 26 + ... + 1.
        assertThat(number(rows.get(0), "fragments_written")).isEqualTo(27 * 28 / 2);
    }

    @Test
    void aLonePrimitiveSpendsItsIntervalAndLatencyInSetup() {
        String trace = Traces.pixels(8, 8) + Traces.draw("triangles", 1, 1, 1, 7, 7, 1);
        CSVRecord row = TracedRun.of(folder, trace, CSV, "setup.interval=5", "setup.latency=11")
                .rows("trace-primitives.csv")
                .get(0);
        assertThat(number(row, "rasterizer_in") - number(row, "setup_in")).isEqualTo(5 - 1 + 11);
        assertThat(number(row, "rasterizer_in") - number(row, "setup_out")).isOne();
    }

    @Test
    void tilesCountFromTheTopLeft() {
        String trace = Traces.pixels(48, 32) + Traces.draw("triangle-fan", 33, 2, 37, 2, 37, 5, 33, 5);
        List<CSVRecord> tiles = TracedRun.of(folder, trace, CSV, "tile.size=16").rows("trace-tiles.csv");
        assertThat(tiles)
                .extracting(row -> row.get("column") + "," + row.get("row") + "=" + row.get("fragments_written"))
                .containsExactly("0,0=0", "1,0=0", "2,0=12", "0,1=0", "1,1=0", "2,1=0");
    }

    @Test
    void aRangeOfCyclesIsACutOfTheWholeTrace() {
        TracedRun whole = TracedRun.of(folder.resolve("whole"), Scenes.EVERY_FATE, CSV);
        int from = (int) whole.cycles() / 5;
        int to = (int) whole.cycles() / 2;
        TraceOptions options = new TraceOptions(CSV.kinds(), new CycleRange(from, to), 100, false, List.of());
        TracedRun part = TracedRun.of(folder.resolve("part"), Scenes.EVERY_FATE, options);
        Map<String, List<String>> states = part.states(from);
        whole.states(0).forEach((stage, all) -> assertThat(states.get(stage)).isEqualTo(all.subList(from, to)));
        Map<String, int[]> levels = part.occupancies(from, to);
        whole.occupancies(0, whole.cycles())
                .forEach((fifo, all) -> assertThat(levels.get(fifo)).isEqualTo(Arrays.copyOfRange(all, from, to)));
        for (String table : List.of("trace-primitives.csv", "trace-draws.csv")) {
            assertThat(part.rows(table).stream().map(CSVRecord::toList).toList())
                    .isNotEmpty()
                    .hasSizeLessThan(whole.rows(table).size())
                    .isEqualTo(whole.rows(table).stream()
                            .filter(row -> number(row, "start") < to && number(row, "end") > from)
                            .map(CSVRecord::toList)
                            .toList());
        }
        List<CSVRecord> intervals = part.rows("trace-intervals.csv");
        assertThat(number(intervals.get(0), "start")).isEqualTo(from);
        assertThat(number(intervals.get(0), "end")).isEqualTo(from / 100 * 100 + 100);
        assertThat(number(intervals.get(intervals.size() - 1), "end")).isEqualTo(to);
        assertThat(sum(intervals, "fragments_rasterized"))
                .isPositive()
                .isEqualTo(sum(part.rows("trace-tiles.csv"), "fragments_rasterized"));
    }
}
