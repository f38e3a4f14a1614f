package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.clock.Activity;
import rastersim.clock.Schedule;
import rastersim.command.Command;
import rastersim.command.Draw;
import rastersim.command.Origin;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.watch.CycleRange;
import rastersim.testing.Traces;

class TraceFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void noByteDependsOnTheOrderOfTicks(int seed) throws IOException {
        Recording scene = Scenes.random(seed + 6);
        Pixel middle = new Pixel(scene.size().width() / 2, scene.size().height() / 2);
        TraceOptions options =
                new TraceOptions(TracedRun.EVERYTHING.kinds(), CycleRange.ALL, 64, false, List.of(middle));
        Config design = Scenes.design(seed);
        TracedRun fast = TracedRun.of(folder.resolve("a"), scene, design, options, Schedule.FAST);
        TracedRun shuffled =
                TracedRun.of(folder.resolve("b"), scene, design, options, new Schedule(false, new Random(seed)));
        assertThat(shuffled.files()).isEqualTo(fast.files()).contains("trace.json", middle.fileName());
        for (String name : fast.files()) {
            // The page lists the events of one cycle in the order in which they came.
            if (name.equals("view.html")) continue;
            assertThat(Files.mismatch(
                            fast.folder().resolve(name), shuffled.folder().resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }

    @Test
    void gzipHoldsTheSameText() throws IOException {
        TracedRun plain = TracedRun.of(folder.resolve("a"), Scenes.EVERY_FATE, TracedRun.EVERYTHING);
        TraceOptions options = new TraceOptions(
                TracedRun.EVERYTHING.kinds(), CycleRange.ALL, TraceOptions.DEFAULT_INTERVAL, true, List.of());
        TracedRun packed = TracedRun.of(folder.resolve("b"), Scenes.EVERY_FATE, options);
        assertThat(packed.files()).hasSameSizeAs(plain.files());
        for (String name : plain.files()) {
            if (name.endsWith("fields.csv") || name.endsWith(".vh") || name.equals("view.html")) continue;
            try (InputStream in =
                    new GZIPInputStream(Files.newInputStream(packed.folder().resolve(name + ".gz")))) {
                assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .isEqualTo(plain.text(name));
            }
        }
    }

    @Test
    void theVcdShowsTheLevelsOfTheCsvTrace() {
        int from = 150;
        TraceOptions options = TraceOptions.of(TracedRun.EVERYTHING.kinds(), new CycleRange(from, Long.MAX_VALUE));
        TracedRun run = TracedRun.of(folder, Scenes.EVERY_FATE, options, "fifo.depth=2");
        Map<String, int[]> waves = waves(run.text("trace.vcd"), from, (int) run.cycles());
        run.states(from).forEach((stage, states) -> {
            String scope = "rastersim.stages." + stage + ".";
            assertThat(IntStream.of(waves.get(scope + "state"))
                            .mapToObj(code -> Activity.values()[code].label())
                            .toList())
                    .isEqualTo(states);
            assertThat(waves.get(scope + "blocked"))
                    .isEqualTo(states.stream()
                            .mapToInt(state -> state.equals("blocked") ? 1 : 0)
                            .toArray());
        });
        run.occupancies(from, run.cycles()).forEach((fifo, levels) -> {
            String scope = "rastersim.fifos." + fifo + ".";
            assertThat(waves.get(scope + "occupancy")).isEqualTo(levels);
            assertThat(waves.get(scope + "valid"))
                    .isEqualTo(IntStream.of(levels).map(n -> n > 0 ? 1 : 0).toArray());
            assertThat(waves.get(scope + "ready"))
                    .isEqualTo(IntStream.of(levels).map(n -> n < 2 ? 1 : 0).toArray());
            int[] push = waves.get(scope + "push");
            int[] pop = waves.get(scope + "pop");
            assertThat(IntStream.range(1, levels.length))
                    .allMatch(t -> levels[t] == levels[t - 1] + push[t - 1] - pop[t - 1]);
        });
    }

    /** Each variable's value in every cycle; -1 before it has one. */
    private static Map<String, int[]> waves(String vcd, int from, int to) {
        Map<String, int[]> byName = new HashMap<>();
        Map<String, int[]> byCode = new HashMap<>();
        Deque<String> scopes = new ArrayDeque<>();
        int time = -1;
        for (String line : vcd.lines().toList()) {
            String[] words = line.split(" ");
            if (line.startsWith("$scope")) scopes.addLast(words[2]);
            if (line.startsWith("$upscope")) scopes.removeLast();
            if (line.startsWith("$var")) {
                int[] wave = IntStream.range(from, to).map(cycle -> -1).toArray();
                byName.put(String.join(".", scopes) + "." + words[4], wave);
                assertThat(byCode.put(words[3], wave)).isNull();
            } else if (line.startsWith("#")) {
                assertThat(Integer.parseInt(line.substring(1))).isGreaterThan(time);
                time = Integer.parseInt(line.substring(1));
            } else if (!line.startsWith("$")) {
                boolean wide = line.startsWith("b");
                int value = Integer.parseInt(wide ? words[0].substring(1) : line.substring(0, 1), 2);
                Arrays.fill(byCode.get(wide ? words[1] : line.substring(1)), time - from, to - from, value);
            }
        }
        assertThat(time).isEqualTo(to);
        return byName;
    }

    @Test
    void theTimelineHasEveryStretchChangeAndDraw() throws IOException {
        TracedRun run = TracedRun.of(folder, Scenes.EVERY_FATE, TracedRun.EVERYTHING);
        Map<Integer, String> tracks = new HashMap<>();
        Map<String, List<String>> events = new HashMap<>();
        for (JsonNode event :
                new ObjectMapper().readTree(run.text("trace.json")).get("traceEvents")) {
            String name = event.get("name").asText();
            String phase = event.get("ph").asText();
            long time = event.path("ts").asLong();
            if (name.equals("thread_name")) {
                tracks.put(event.get("tid").asInt(), event.at("/args/name").asText());
            }
            String text = switch (phase) {
                case "X" ->
                    tracks.get(event.get("tid").asInt()) + "," + time + ","
                            + (time + event.get("dur").asLong()) + "," + name;
                case "C" -> time + "," + name + "," + event.at("/args/items");
                default -> "" + time;
            };
            events.computeIfAbsent(name.equals("draw") ? name + phase : phase, key -> new ArrayList<>())
                    .add(text);
        }
        assertThat(events.get("X"))
                .isEqualTo(run.text("trace-stages.csv")
                        .lines()
                        .skip(1)
                        .filter(row -> !row.endsWith("starved"))
                        .toList());
        assertThat(events.get("C"))
                .isEqualTo(run.text("trace-fifos.csv").lines().skip(1).toList());
        List<CSVRecord> draws = run.rows("trace-draws.csv");
        assertThat(events.get("drawb"))
                .isEqualTo(draws.stream().map(row -> row.get("start")).toList());
        assertThat(events.get("drawe"))
                .isEqualTo(draws.stream().map(row -> row.get("end")).toList());
    }

    @Test
    void aFileNameStaysText() throws IOException {
        String name = "=1+\"é\\\",😀.rtrace";
        Recording scene = Traces.of(Traces.pixels(8, 8) + Traces.draw("points", 1, 1));
        List<Command> relabelled = scene.commands().stream()
                .map(command -> command instanceof Draw draw
                        ? new Draw(new Origin(name, 0), draw.geometry(), draw.vertex(), draw.raster(), draw.fragment())
                        : command)
                .toList();
        TracedRun run = TracedRun.of(
                folder, new Recording(scene.size(), relabelled), Config.DEFAULT, TracedRun.EVERYTHING, Schedule.FAST);
        assertThat(run.rows("trace-draws.csv").get(0).get("label")).isEqualTo("'" + name);
        assertThat(new ObjectMapper().readTree(run.text("trace.json")).findValuesAsText("label"))
                .containsExactly(name);
    }
}
