package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rastersim.export.trace.TracedRun.number;
import static rastersim.export.trace.TracedRun.sum;
import static rastersim.export.trace.TracedRun.where;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rastersim.clock.FifoStats;
import rastersim.clock.Schedule;
import rastersim.config.BackEndSettings;
import rastersim.export.trace.file.HexWord;
import rastersim.export.trace.watch.CycleRange;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

class VectorFilesTest {
    private static final TraceOptions VECTORS = TraceOptions.of(Set.of(TraceKind.VECTORS), CycleRange.ALL);

    @TempDir
    Path folder;

    private static List<String> lines(TracedRun run, String name) {
        return run.text("vectors/" + name + ".hex").lines().toList();
    }

    private static List<Long> field(TracedRun run, String fifo, String name) {
        CSVRecord field = where(where(run.rows("vectors/fields.csv"), "fifo", fifo), "field", name)
                .get(0);
        int unused = Long.SIZE - (int) number(field, "bits");
        return lines(run, fifo).stream()
                .map(line -> new BigInteger(line, 16)
                                .shiftRight((int) number(field, "lsb"))
                                .longValue()
                        << unused)
                .map(high -> number(field, "signed") == 1 ? high >> unused : high >>> unused)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rastersim.export.trace.Scenes#seeds")
    void everyPushIsAWordOfTheFifosWidth(int seed) {
        TracedRun run = TracedRun.of(folder, Scenes.random(seed), Scenes.design(seed), VECTORS, Schedule.FAST);
        List<CSVRecord> fields = run.rows("vectors/fields.csv");
        for (FifoStats fifo : run.result().fifos()) {
            assertThat(sum(where(fields, "fifo", fifo.name()), "bits")).isEqualTo(fifo.widthBits());
            assertThat(lines(run, fifo.name()))
                    .hasSize((int) fifo.pushes())
                    .allMatch(line -> line.length() == (fifo.widthBits() + 3) / 4);
            // A display's FIFO still holds bursts when the run ends.
            long waited = (fifo.pushes() - lines(run, fifo.name() + ".pop").size()) * (run.cycles() - 1);
            for (String cycle : lines(run, fifo.name() + ".pop")) waited += Long.parseLong(cycle, 16);
            for (String cycle : lines(run, fifo.name() + ".push")) waited -= Long.parseLong(cycle, 16);
            assertThat(waited).as("Little's law").isEqualTo(fifo.occupancySum());
        }
        assertThat(run.result().netlist().links().stream()
                        .filter(link -> link.depthSetting().equals(BackEndSettings.DEPTH_CACHE_FIFO))
                        .flatMap(link -> field(run, link.name(), "mask").stream())
                        .mapToLong(Long::bitCount)
                        .sum())
                .isEqualTo(run.result().totals().get(Count.FRAGMENTS_RASTERIZED)
                        - run.result().totals().get(Count.FRAGMENTS_OUTSIDE));
        assertThat(run.text("vectors/vectors.vh")
                        .lines()
                        .filter(line -> line.startsWith("`define"))
                        .map(line -> line.split(" ")[1]))
                .doesNotHaveDuplicates();
    }

    @Test
    void fieldsHoldTheRawValues() {
        String trace = Traces.pixels(16, 16) + "color 1 0 0;begin points;vertex 5.5 2.5 0.25;end";
        TracedRun run = TracedRun.of(folder, trace, VECTORS);
        assertThat(field(run, "rop", "kind")).containsExactly(0L, 2L);
        assertThat(field(run, "rop", "quad_x")).containsExactly(2L, 0L);
        assertThat(field(run, "rop", "quad_y")).containsExactly(1L, 0L);
        assertThat(field(run, "rop", "mask")).containsExactly(0b0010L, 0L);
        assertThat(field(run, "rop", "depth1")).containsExactly(1L << 22, 0L);
        assertThat(field(run, "rop", "color1")).containsExactly(0xffff0000L, 0L);
        double x = (double) field(run, "clipper", "v0_x").get(0)
                / field(run, "clipper", "v0_w").get(0);
        assertThat(x).isCloseTo(5.5 / 8 - 1, within(1e-6));
    }

    @Test
    void aRangeKeepsTheItemsPushedInItWithTheirPops() {
        TracedRun whole = TracedRun.of(folder.resolve("whole"), Scenes.EVERY_FATE, VECTORS);
        List<String> pushes = lines(whole, "rop.push");
        CycleRange range = new CycleRange(Long.parseLong(pushes.get(20), 16), Long.parseLong(pushes.get(50), 16));
        TracedRun part =
                TracedRun.of(folder.resolve("part"), Scenes.EVERY_FATE, TraceOptions.of(VECTORS.kinds(), range));
        for (String name : List.of("rop", "rop.push", "rop.pop")) {
            assertThat(lines(part, name)).isEqualTo(lines(whole, name).subList(20, 50));
        }
        assertThat(part.text("vectors/vectors.vh")).contains("`define RS_FIFO_ROP_ITEMS 30\n");
    }

    @Test
    void aValueTooWideForItsFieldIsNamed() {
        List<String> named = new ArrayList<>();
        HexWord word = new HexWord(16, named::add);
        word.signed("least", 4, -8);
        word.signed("over", 4, 8);
        word.unsigned("most", 4, 15);
        word.unsigned("negative", 4, -1);
        assertThat(named).containsExactly("over", "negative");
    }
}
