package rastersim.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rastersim.analysis.advice.Advice;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.TransferSettings;
import rastersim.pipeline.RunResult;
import rastersim.testing.Traces;
import rastersim.testing.WorkloadFolders;

/** Scenes in which the longest wait on the critical path is not the one to mend. Each is checked by running it. */
class AdviceTest {
    private static final String SPECK = Traces.draw("triangles", 0, 0, 2, 0, 0, 2);

    private static Config design(String settings) {
        return Traces.design(settings.split(" "));
    }

    private static double estimate(RunResult run, Change change) {
        return Advice.of(run).estimates().stream()
                .filter(each -> each.change().equals(change))
                .mapToDouble(Advice.Estimate::gain)
                .sum();
    }

    private static double measured(Recording scene, RunResult run, Change change) {
        long cycles = Traces.run(scene, change.applyTo(run.config())).totals().cycles();
        return (double) run.totals().cycles() / cycles - 1;
    }

    private static void assertEstimated(Recording scene, Config config, Change change) {
        RunResult run = Traces.run(scene, config);
        assertThat(estimate(run, change)).isCloseTo(measured(scene, run, change), within(0.05));
    }

    @Test
    void aSecondParameterSetGainsLittleWhileEachTriangleHasToDrain() {
        Config config = ConfigReader.read("rasterix", Config.DEFAULT);
        String scene = Traces.pixels(16, 16)
                + Traces.draw("triangles", 0, 0, 8, 0, 0, 8).repeat(400);
        assertEstimated(Traces.of(scene), config, Change.doubled(FrontEndSettings.PARAMETER_SETS, config));
    }

    @Test
    void aFasterTextureLoaderGainsNothingBesideAPortThatIsAsSlow() {
        Config config = ConfigReader.read("rasterix", Config.DEFAULT);
        String first = "texture " + Traces.texture(64, new int[64 * 64]) + ";" + Traces.layer(64, 64, 0.5);
        String second = "texture " + Traces.texture(32, new int[64 * 64]) + ";" + Traces.layer(64, 64, 0.5);
        Recording scene = Traces.of(Traces.pixels(64, 64) + (first + second).repeat(48));
        assertEstimated(scene, config, Change.halved(TransferSettings.PAGE_CYCLES, config));
    }

    @Test
    void oneMoreSlotDoesNotHideALongClear() {
        Config config = ConfigReader.read("fpga-sram", Config.DEFAULT);
        Recording demo =
                WorkloadFolders.open(Path.of("traces/demo.rtrace"), 160).recording();
        assertEstimated(demo, config, Change.doubled(FrontEndSettings.DISPATCH_FIFO, config));
    }

    @Test
    void aWiderPortGainsOnPiecesThatCanShareACycle() {
        Config config = design("framebuffer.color=memory framebuffer.depth=memory framebuffer.layout=linear"
                + " framebuffer.clear=write"
                + " early_z.hierarchical=false rasterizer.traversal=pixel-box"
                + " memory.bytes_per_cycle=4 memory.request_cycles=0 memory.latency=2");
        Recording scene = Traces.of(Traces.pixels(32, 32) + "depth lequal\n"
                + Traces.layer(32, 32, 0.5).repeat(16));
        RunResult run = Traces.run(scene, config);
        Change wider = Change.doubled(MemorySettings.MEMORY_BYTES_PER_CYCLE, config);
        double gain = measured(scene, run, wider);
        assertThat(gain).isGreaterThan(0.3);
        assertThat(estimate(run, wider)).isGreaterThan(0.7 * gain);
    }

    @Test
    void aStageThatIsBusyFillingItsFifoDoesNotLimitTheGainOfALaterOne() {
        Config config = design("fifo.depth=256 setup.interval=24");
        assertEstimated(
                Traces.of(Traces.pixels(8, 8) + SPECK.repeat(200)),
                config,
                Change.halved(GeometrySettings.SETUP_INTERVAL, config));
    }
}
