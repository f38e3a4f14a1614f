package rastersim.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rastersim.analysis.advice.Advice;
import rastersim.analysis.advice.Bottleneck;
import rastersim.analysis.advice.Breakdown;
import rastersim.analysis.advice.Holdup;
import rastersim.analysis.advice.Share;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.pipeline.RunResult;
import rastersim.testing.RandomDesign;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

/** Scenes and designs whose cause is known by construction. */
class BreakdownTest {
    private static final String SPECK = Traces.draw("triangles", 0, 0, 2, 0, 0, 2);

    private static String layers(int count) {
        return Traces.pixels(64, 64) + Traces.layer(64, 64, 0.5).repeat(count);
    }

    private static long cycles(RunResult run, Holdup holdup) {
        return Breakdown.of(run).shares().stream()
                .filter(share -> share.holdup() == holdup)
                .mapToLong(Share::total)
                .sum();
    }

    private static long cycles(RunResult run, String cause) {
        return Breakdown.of(run).shares().stream()
                .filter(share -> share.describe().equals(cause))
                .mapToLong(Share::total)
                .sum();
    }

    private static Share largest(RunResult run) {
        return Breakdown.of(run).shares().get(0);
    }

    @Test
    void eachFurtherTriangleAddsTheIntervalOfASlowSetup() {
        RunResult few = Traces.run(Traces.pixels(8, 8) + SPECK.repeat(10), "setup.interval=500");
        RunResult many = Traces.run(Traces.pixels(8, 8) + SPECK.repeat(30), "setup.interval=500");
        assertThat(cycles(many, "setup: rate") - cycles(few, "setup: rate")).isEqualTo(20 * 500);
    }

    @Test
    void aLoneTrianglePassesEachLatencyOnce() {
        RunResult run = Traces.run(
                Traces.pixels(8, 8) + SPECK, "setup.latency=300", "fragment.latency=200", "memory.latency=1000");
        assertThat(cycles(run, "setup: latency")).isEqualTo(300);
        assertThat(cycles(run, "fragment: latency")).isEqualTo(200);
        assertThat(cycles(run, "vertex misses: memory latency")).isEqualTo(1000);
    }

    @Test
    void aFifoOfOneSlotTakesTheCyclesThatItCosts() {
        RunResult run = Traces.run(layers(8), "fifo.fragment=1");
        assertThat(largest(run).describe()).isEqualTo("fifo.fragment: full");
        assertThat(Summary.of(run).metrics()).containsEntry("bottleneck_setting", "fifo.fragment");
    }

    @Test
    void aBusyPortsTimeIsSplitAsItsRequestsAre() {
        // A tile of 1,024 bytes takes 256 cycles after the 768 of its request.
        RunResult run = Traces.run(layers(1), "memory.bytes_per_cycle=4", "memory.request_cycles=768");
        assertThat((double) cycles(run, Holdup.REQUESTS) / cycles(run, Holdup.BANDWIDTH))
                .isBetween(3.0, 3.5);
        assertThat(largest(run).holdup()).isEqualTo(Holdup.REQUESTS);
    }

    @Test
    void aPipelineThatDrainsAfterEachTriangleIsHeldUpByHazards() {
        RunResult run =
                Traces.run(Traces.pixels(8, 8) + SPECK.repeat(50), "pipeline.hazards=drain", "fragment.latency=200");
        assertThat(cycles(run, Holdup.HAZARD)).isGreaterThan(45 * 200);
        assertThat(Summary.of(run).metrics())
                .containsEntry("bottleneck_cause", "hazard")
                .containsEntry("bottleneck_setting", "fragment.latency");
    }

    @Test
    void anEarlyTestThatWaitsForALateOneIsNotAtWork() {
        String both = "alphatest greater 0.5\n" + SPECK + "alphatest off\n" + SPECK;
        RunResult run = Traces.run(Traces.pixels(8, 8) + "depth lequal\n" + both.repeat(20), "fragment.latency=200");
        assertThat(cycles(run, "early_z: rate"))
                .isLessThanOrEqualTo(Traces.stage(run, "early_z").busy());
        assertThat(cycles(run, Holdup.HAZARD)).isGreaterThan(19 * 200);
    }

    @Test
    void ofFourBackEndsThreeAreIdleWhileOneTileIsDrawn() {
        RunResult run = Traces.run(layers(4), "pipeline.backends=4", "tile.size=64", "fragment.lanes=1");
        assertThat(cycles(run, Holdup.IDLE_BACK_END) / (double) cycles(run, "fragment: rate"))
                .isBetween(2.8, 3.2);
    }

    @Test
    void aLimitThatMovesShowsOverTime() {
        String specks = Traces.pixels(64, 64) + SPECK.repeat(200);
        RunResult run = Traces.run(specks + Traces.layer(64, 64, 0.5).repeat(2), "setup.interval=40", "rop.lanes=1");
        Map<String, long[]> overTime =
                Breakdown.of(run).shares().stream().collect(Collectors.toMap(Share::describe, Share::cycles));
        int steps = run.timeline().busy().size();
        assertThat(overTime.get("setup: rate")[steps / 4])
                .isEqualTo(run.timeline().interval());
        assertThat(overTime.get("rop: rate")[3 * steps / 4])
                .isEqualTo(run.timeline().interval());
    }

    @Test
    void theDisplayTakesMemorysTimeButIsNeverOnThePath() {
        RunResult run = Traces.run(Traces.of(layers(2)), ConfigReader.read("fpga-sram", Config.DEFAULT));
        assertThat(Breakdown.of(run).shares())
                .extracting(Share::stage)
                .contains("memory")
                .doesNotContain("scanout", "display");
    }

    @Property(seed = "1", tries = 40)
    void theSharesAddUpAndTheNamedSettingCanBeImproved(@ForAll long seed) {
        Random random = new Random(seed);
        RunResult run = Traces.run(
                Traces.of(RandomScene.text(random)), RandomDesign.timing(RandomDesign.datapath(random), random));
        List<Share> shares = Breakdown.of(run).shares();
        assertThat(shares).allMatch(share -> LongStream.of(share.cycles()).allMatch(cycles -> cycles >= 0));
        assertThat(shares.stream().mapToLong(Share::total).sum())
                .isEqualTo(run.totals().cycles());
        assertThat(Bottleneck.ofFrames(run)).hasSameSizeAs(run.frames());
        assertThat(Advice.of(run).changes())
                .allMatch(Change::isPossible)
                .isSubsetOf(Change.allOf(run.netlist(), run.config()));
    }
}
