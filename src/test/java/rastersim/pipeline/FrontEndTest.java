package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.clock.StageStats;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.memory.Storage;
import rastersim.testing.Traces;

/** The closed forms of docs/timing.md for a host, its port, parameter sets and changes of state. */
class FrontEndTest {
    private static final Config RASTERIX = ConfigReader.read("rasterix", Config.DEFAULT);

    /** It has no sample, and a box of one pixel: the walker takes 2 + 3 + 1 steps, and a cycle for the marker. */
    private static final String SPECK = draw("triangles", 4.125, 4.125, 4.375, 4.125, 4.125, 4.375);

    private static final int SPECK_WALK = 7;

    private static long cycles(String draws, Config config) {
        return Traces.run(Traces.of(pixels(64, 64) + draws), config).totals().cycles();
    }

    /** What one more repeat of some draws adds. */
    private static long period(String draws, Config config) {
        return cycles(draws.repeat(41), config) - cycles(draws.repeat(40), config);
    }

    @ParameterizedTest
    @CsvSource({"transform, 'host, command, setup, rasterizer'", "setup, 'host, command, rasterizer, depth_cache'"})
    void stagesWhoseWorkTheHostDoesLeaveTheDesign(String work, String first) {
        RunResult run = Traces.run(pixels(64, 64) + SPECK, "host.geometry=" + work);
        assertThat(run.totals().stages().stream().map(StageStats::name).limit(4))
                .containsExactly(first.split(", "));
        assertThat(run.netlist().storage())
                .extracting(Storage::part)
                .doesNotContain("host", "fetch", "vertex", "clipper");
    }

    @ParameterizedTest
    @ValueSource(strings = {"transform", "setup"})
    void aPrimitiveTakesAHeaderAndItsWordsOrElseTheHostsTime(String work) {
        String triangle = draw("triangles", 2, 2, 4.25, 2, 2, 4.25);
        Config port = Traces.design("host.geometry=" + work, "command.port_bits=16", "command.triangle_bits=1000");
        assertThat(period(triangle, port)).isEqualTo(1 + 63);
        assertThat(period(triangle, Traces.change(port, "host.vertex_cycles=100", "host.triangle_cycles=50")))
                .isEqualTo(3 * 100 + 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transform", "setup"})
    void whatTheHostCullsOrClipsAwayCostsNothing(String work) {
        String lost = "cull back;" + draw("triangles", 2, 2, 40, 2, 2, 40) + draw("triangles", 70, 2, 70, 40, 90, 2);
        assertThat(period(lost, Traces.design("host.geometry=" + work))).isZero();
    }

    @Test
    void rasterixTakes76CyclesAndTheWalkForATriangle() {
        assertThat(period(SPECK, RASTERIX)).isEqualTo(76 + SPECK_WALK);
    }

    @Test
    void itsVariantWithOneTextureUnitFollowsFromSettings() {
        Config oneUnit = Traces.change(RASTERIX, "texture.units=1", "command.triangle_bits=1248", "texture.latency=20");
        assertThat(period(SPECK, oneUnit)).isEqualTo(67 + SPECK_WALK);
        assertThat(period(SPECK + "depth less;" + SPECK + "depth off;", oneUnit))
                .isEqualTo(2 * (67 + SPECK_WALK + 25 + 4));
    }

    /** The walker starts 55 cycles after the header; the set is free 3 cycles after its marker has left the stage. */
    @ParameterizedTest
    @CsvSource({"rasterizer, 0", "fragment, 18", "rop, 58"})
    void oneParameterSetKeepsLoadingAndWalkingApart(String release, int afterWalk) {
        Config config = Traces.change(RASTERIX, "pipeline.hazards=forward", "dispatch.release=" + release);
        assertThat(period(SPECK, config)).isEqualTo(55 + SPECK_WALK + afterWalk + 3);
    }

    @Test
    void aSecondSetLeavesTheDrainOrElseThePortAsTheLimit() {
        Config twoSets = Traces.change(RASTERIX, "dispatch.parameter_sets=2");
        assertThat(period(SPECK, twoSets)).isEqualTo(1 + SPECK_WALK + 60);
        assertThat(period(SPECK, Traces.change(twoSets, "pipeline.hazards=forward")))
                .isEqualTo(49 + 1);
    }

    @Test
    void aChangeOfStateCostsItsRegistersAndPerhapsADrain() {
        String switching = SPECK + "blend one one;" + SPECK + "blend off;";
        String twoRegisters = "depth less;" + SPECK + "depth off;blend one one;" + SPECK + "blend zero one;";
        assertThat(period(switching, RASTERIX)).isEqualTo(2 * (76 + SPECK_WALK + 39 + 4));
        assertThat(period(twoRegisters, RASTERIX)).isEqualTo(2 * (76 + SPECK_WALK + 39 + 2 * 4));
        assertThat(period("color 1 0 0;" + SPECK + "cull front;cull none;color 0 1 0;" + SPECK, RASTERIX))
                .isEqualTo(2 * (76 + SPECK_WALK));
        Config undrained = Traces.change(RASTERIX, "dispatch.state_drain=false", "dispatch.state_cycles=100");
        assertThat(period(switching, undrained)).isEqualTo(2 * (49 + 1 + 100));
    }
}
