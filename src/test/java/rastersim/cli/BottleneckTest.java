package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.analysis.AdviceCheck;
import rastersim.analysis.Change;
import rastersim.analysis.Summary;
import rastersim.analysis.advice.Bottleneck;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.explore.Subject;
import rastersim.explore.WhatIf;
import rastersim.pipeline.RunResult;
import rastersim.testing.Traces;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

class BottleneckTest {
    @TempDir
    Path folder;

    private Path scene(String name) {
        return Scenes.write(folder, name, name.equals("fill") ? Scenes.FILL.repeat(2) : Scenes.specks());
    }

    private Cli run(String scene, String flags) {
        return Cli.succeed("run " + flags + " -o", folder.resolve("out"), scene(scene));
    }

    private List<Map<String, String>> rows(String file) {
        return Cli.rows(folder.resolve("out").resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "specks, clipper.interval=32, clipper, rate",
        "specks, setup.interval=32, setup, rate",
        "fill, rasterizer.interval=4, rasterizer, rate",
        "fill, early_z.lanes=1, early_z, rate",
        "fill, fragment.lanes=1, fragment, rate",
        "fill, rop.lanes=1, rop, rate",
        "fill, memory.bytes_per_cycle=1, memory, bandwidth",
        "fill, memory.request_cycles=500, memory, bandwidth",
        "specks, memory.latency=5000, memory, latency"
    })
    void whatIsMadeSlowIsNamedAndGainsTheMost(String scene, String slow, String name, String cause) {
        Subject subject = new Subject(scene, Workload.of(scene(scene), WorkloadOptions.DEFAULT), warning -> {});
        Assignment change = Assignment.parse(slow);
        RunResult run = subject.simulate(change.applyTo(Config.DEFAULT));
        assertThat(Summary.of(run).metrics())
                .containsEntry("bottleneck", name)
                .containsEntry("bottleneck_cause", cause)
                .containsEntry("bottleneck_setting", change.setting().key());
        assertThat(AdviceCheck.of(subject, run).holds()).isTrue();
    }

    @Test
    void aWaitForCacheLinesThatABlockedStageHoldsIsNotBlamedOnMemory() {
        // With deep FIFOs the index cache fills before they do, and the command stage waits for its lines.
        RunResult run = Traces.run(
                Traces.of(Path.of("traces/demo.rtrace")),
                Traces.design("fifo.depth=256", "tile.size=8", "rasterizer.lanes=4"));
        assertThat(Bottleneck.of(run).stage()).isEqualTo("vertex");
    }

    @Test
    void aPortThatTakesLongerToStartARequestThanItCouldSaveOnDataIsNamedForThat() {
        RunResult run = Traces.run(Traces.of(Path.of("traces/memory.rtrace")), Config.DEFAULT);
        assertThat(Summary.of(run).metrics()).containsEntry("bottleneck_setting", "memory.request_cycles");
    }

    @Test
    void twoStagesOfOneRateLimitTogether() {
        Cli result = run("fill", "--set fragment.lanes=1 --set rop.lanes=1 --set memory.latency=0");
        Map<String, String> summary = Cli.summary(folder.resolve("out"));
        assertThat(summary).containsEntry("bottleneck_setting", "none");
        assertThat(summary.get("bottleneck_pair").split("; ")).containsExactlyInAnyOrder("fragment", "rop");
        assertThat(result.out()).contains("limit together", "fragment.lanes=2", "rop.lanes=2");

        Cli sweep = Cli.succeed(
                "sweep --set fragment.lanes=1 --set rop.lanes=1 --vary memory.latency=0,1 -o",
                folder.resolve("sweep"),
                scene("fill"));
        assertThat(sweep.out()).contains("limit together", "together with");
    }

    @Test
    void theBreakdownLeadsTheReportAndAddsUpInBothFiles() {
        String text = run("specks", "--set setup.interval=32").out();
        assertThat(text.lines().skip(2).findFirst().orElseThrow()).startsWith("Change `setup.interval`");
        assertThat(text.indexOf("setup: rate")).isBetween(0, text.indexOf("frames per second"));
        long cycles = Long.parseLong(Cli.summary(folder.resolve("out")).get("cycles"));
        for (String file : List.of("critical-path.csv", "critical-path-timeline.csv")) {
            assertThat(rows(file).stream()
                            .mapToLong(row -> Long.parseLong(row.get("cycles")))
                            .sum())
                    .as(file)
                    .isEqualTo(cycles);
        }
    }

    @Test
    void whatIfHasARowForEachSettingWithItsBitsAndRanksThem() {
        Cli result = run("fill", "--what-if --set tile.size=64");
        List<Map<String, String>> rows = rows("what-if.csv");
        Map<String, Map<String, String>> byKey =
                rows.stream().collect(Collectors.toMap(row -> row.get("setting"), row -> row));
        assertThat(byKey)
                .containsKeys(
                        "memory.request_cycles",
                        "setup.latency",
                        "texture.cache_bytes",
                        "pipeline.backends",
                        "vertex.lanes")
                .doesNotContainKey("binner.interval");
        assertThat(rows.stream()
                        .map(row -> row.get("cycles"))
                        .takeWhile(cycles -> !cycles.isEmpty())
                        .map(Long::valueOf)
                        .toList())
                .isSorted();
        assertThat(byKey.get("tile.size")).containsEntry("to", "32");

        String width = rows("fifos.csv").stream()
                .filter(row -> row.get("fifo").equals("rop"))
                .findFirst()
                .orElseThrow()
                .get("width_bits");
        assertThat(byKey.get("fifo.rop")).containsEntry("bits", Integer.toString(32 * Integer.parseInt(width)));
        assertThat(byKey.get("command.interval")).containsEntry("gain_percent", "");
        assertThat(result.out())
                .containsPattern("Not tried.*command.interval=1")
                .contains("gain per kbit")
                .as("a wider port's register of 512 bits is not its cost")
                .containsPattern("(?m)^memory.bytes_per_cycle .*% +512$");
    }

    @Test
    void aTenthMoreFramesForTwoThousandBitsIsFivePercentForEachThousand() {
        Change deeper = Change.doubled(Settings.FIFO_DEPTH, Config.DEFAULT);
        assertThat(new WhatIf.Gain(deeper, 1, 0.1, 2000, 0, false, false).perKilobit())
                .hasValue(0.05);
    }
}
