package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.analysis.advice.Bottleneck;
import rastersim.clock.StageStats;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.WhatIf;
import rastersim.explore.Workers;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Netlist;
import rastersim.testing.Traces;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

class BottleneckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "specks, vertex.interval=16, vertex, RATE",
        "specks, clipper.interval=32, clipper, RATE",
        "specks, setup.interval=32, setup, RATE",
        "fill, rasterizer.interval=4, rasterizer, RATE",
        "fill, early_z.lanes=1, early_z, RATE",
        "fill, fragment.lanes=1, fragment, RATE",
        "fill, rop.lanes=1, rop, RATE",
        "fill, memory.bytes_per_cycle=1, memory, BANDWIDTH",
        "specks, memory.latency=5000, memory, LATENCY"
    })
    void whatIsMadeSlowIsNamedAndTopsTheWhatIf(String scene, String slow, String name, Bottleneck.Cause cause) {
        Path trace = Scenes.write(folder, scene, scene.equals("fill") ? Scenes.FILL.repeat(2) : Scenes.specks());
        Subject subject = new Subject(scene, Workload.of(trace, WorkloadOptions.DEFAULT), warning -> {});
        Assignment change = Assignment.parse(slow);
        RunResult run = subject.simulate(change.applyTo(Config.DEFAULT));

        Bottleneck bottleneck = Bottleneck.of(run.netlist(), run.totals());
        assertThat(bottleneck.name()).isEqualTo(name);
        assertThat(bottleneck.cause()).isEqualTo(cause);
        assertThat(bottleneck.describe(run.netlist(), run.config()))
                .contains(change.setting().key());
        WhatIf whatIf = WhatIf.measure(subject, run, new Workers(2), ProgressListener.NONE);
        assertThat(whatIf.gains().get(0).change().setting()).isEqualTo(change.setting());
    }

    @Test
    void aWaitForCacheLinesThatABlockedStageHoldsIsNotBlamedOnMemory() {
        // With deep FIFOs the index cache fills before they do, and the command stage waits for its lines.
        RunResult run = Traces.run(
                Traces.of(Path.of("traces/demo.rtrace")),
                Traces.design("fifo.depth=256", "tile.size=8", "rasterizer.lanes=4"));
        assertThat(Bottleneck.of(run.netlist(), run.totals()).name()).isEqualTo("vertex");
    }

    @Test
    void aStageThatOnlyWorksOrWaitsBesideAHalfIdlePortIsBoundByLatency() {
        List<StageStats> stages =
                List.of(new StageStats("rop", 60, 0, 0, 40, 0, 0, 0), new StageStats("memory", 55, 45, 0, 0, 0, 0, 0));
        Netlist design = Traces.run("clear depth 1").netlist();
        assertThat(Bottleneck.of(design, new Totals(100, stages, new long[0], 0))
                        .describe(design, Config.DEFAULT))
                .contains("by latency", "`fifo.rop`")
                .doesNotContain("Nothing limits");
    }

    @Test
    void anIntervalOfOneIsNotTriedAndGetsNoGain() {
        Cli result = Cli.succeed("run --what-if -o", folder, Scenes.write(folder, "fill", Scenes.FILL));
        assertThat(result.out()).containsPattern("Not tried.*command.interval=1");
        assertThat(Cli.rows(folder.resolve("what-if.csv")))
                .filteredOn(row -> row.get("setting").equals("command.interval"))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("gain_percent", ""));
    }
}
