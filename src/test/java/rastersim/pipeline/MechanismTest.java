package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rastersim.testing.Traces.client;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.layer;
import static rastersim.testing.Traces.pixels;
import static rastersim.testing.Traces.run;
import static rastersim.testing.Traces.stage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.datapath.Shape;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Totals;
import rastersim.testing.Traces;

/** That each mechanism saves or costs what it should. */
class MechanismTest {
    private static final int SAMPLES = 64 * 64;
    private static final String FRAME = pixels(64, 64);
    private static final String FILL = "pointsize 64;" + draw("points", 32, 32);
    private static final String FRONT_THEN_BACK = FRAME + "depth less;" + layer(64, 64, 0.25) + layer(64, 64, 0.5);

    @Test
    void aHiddenLayerIsRejectedAsEarlyAsTheSettingsAllow() {
        assertThat(run(FRONT_THEN_BACK).totals().get(Count.FRAGMENTS_REJECTED_HIERARCHICAL))
                .isEqualTo(SAMPLES);
        assertThat(run(FRONT_THEN_BACK, "early_z.hierarchical=false").totals().get(Count.FRAGMENTS_REJECTED_EARLY))
                .isEqualTo(SAMPLES);
        Totals late = run(FRONT_THEN_BACK, "early_z.enabled=false").totals();
        assertThat(late.get(Count.FRAGMENTS_REJECTED_LATE)).isEqualTo(SAMPLES);
        assertThat(late.get(Count.FRAGMENTS_SHADED)).isEqualTo(2 * SAMPLES);
        assertThat(late.get(Count.PIXELS_COVERED)).isEqualTo(SAMPLES);
    }

    @Test
    void hierarchicalZServesReversedDepthToo() {
        String trace = FRAME + "clear depth 0;depth greater;" + layer(64, 64, 0.5) + layer(64, 64, 0.25);
        assertThat(run(trace).totals().get(Count.FRAGMENTS_REJECTED_HIERARCHICAL))
                .isEqualTo(SAMPLES);
    }

    @Test
    void onlyAnEarlyTestAfterALateWriteIsAHazard() {
        String late = "alphatest greater 0.5;" + layer(64, 64, 0.5);
        String early = "alphatest off;" + layer(64, 64, 0.5);
        String start = FRAME + "depth lequal;";
        assertThat(stage(run(start + late + early), "early_z").hazard()).isPositive();
        assertThat(run(start + early + "depth always;" + early + late + late)
                        .totals()
                        .stages())
                .allMatch(it -> it.hazard() == 0);
    }

    @Test
    void aClearedTileIsWrittenOnceAndNeverRead() {
        ClientStats color =
                client(run(FRAME + "clear color 1 0 0 1;blend one one;" + FILL, "color_cache.bytes=2048"), "color");
        assertThat(color.bytesRead()).isZero();
        assertThat(color.bytesWritten()).isEqualTo(4 * SAMPLES);
    }

    @Test
    void aSecondLayerReadsBackWhatASmallCacheEvicted() {
        ClientStats color =
                client(run(FRAME + FILL + FILL, "color_cache.bytes=2048", "precision.color_format=rgb565"), "color");
        assertThat(color.bytesRead()).isEqualTo(2 * SAMPLES);
        assertThat(color.bytesWritten()).isEqualTo(2 * 2 * SAMPLES);
    }

    @Test
    void supersamplingWritesFourTimesTheBytesAndResolvesThem() {
        RunResult result = run(FRAME + FILL, "pipeline.samples=4");
        assertThat(result.totals().get(Count.FRAGMENTS_WRITTEN)).isEqualTo(4 * SAMPLES);
        assertThat(result.totals().get(Count.PIXELS_COVERED)).isEqualTo(SAMPLES);
        assertThat(client(result, "color").bytesRead()).isEqualTo(16 * SAMPLES);
        assertThat(client(result, "color").bytesWritten()).isEqualTo(16 * SAMPLES + 4 * SAMPLES);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void binningWritesEachPixelOnceAndKeepsDepthOnChip(int samples) {
        RunResult result = run(
                FRAME + "depth lequal;" + FILL.repeat(3),
                "pipeline.mode=binned",
                "pipeline.samples=" + samples,
                "color_cache.bytes=2048",
                "depth_cache.bytes=2048");
        assertThat(client(result, "color").bytesWritten()).isEqualTo(4 * SAMPLES);
        assertThat(client(result, "color").bytesRead()).isZero();
        assertThat(client(result, "depth").requests()).isZero();
        int entries = 3 * 16 * samples;
        Config config = result.config();
        Shape point = RasterizerRig.shapesOf(config, Traces.of(FRAME + FILL)).get(0);
        int recordBytes = new ShapeLayout(config).storedBytes(point.state);
        assertThat(result.totals().get(Count.BIN_ENTRIES)).isEqualTo(entries);
        assertThat(client(result, "bins").bytesWritten()).isEqualTo(3L * recordBytes + 4 * entries);
        assertThat(client(result, "bins").bytesRead()).isEqualTo(3L * recordBytes + 4 * entries);
    }

    @Test
    void aFullListBufferForcesPartialRendersAndLosesNothing() {
        RunResult result =
                run(FRAME + FILL.repeat(10), "pipeline.mode=binned", "binner.buffer_bytes=1024", "tile.size=4");
        assertThat(result.totals().get(Count.PARTIAL_RENDERS)).isGreaterThan(10);
        assertThat(result.totals().get(Count.FRAGMENTS_WRITTEN)).isEqualTo(10 * SAMPLES);
    }

    /** A row of squares, of which the first 64 / 4 are in view. */
    private static String rowOfSquares(int squares) {
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i <= squares; i++) obj.append("v %d.5 8 0.5\nv %d.5 12 0.5\n".formatted(4 * i, 4 * i));
        for (int i = 1; i < 2 * squares; i += 2) {
            obj.append("f %d %d %d\nf %d %d %d\n".formatted(i, i + 1, i + 2, i + 1, i + 3, i + 2));
        }
        return "mesh " + Traces.file(".obj", obj.toString()) + ";";
    }

    @Test
    void thePostTransformCacheTransformsASharedVertexOnce() {
        String trace = FRAME + rowOfSquares(10);
        assertThat(run(trace).totals().get(Count.VERTICES_TRANSFORMED)).isEqualTo(22);
        assertThat(run(trace, "vertex.cache_entries=0").totals().get(Count.VERTICES_TRANSFORMED))
                .isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangle-strip", "triangle-fan", "line-strip", "line-loop"})
    void stripsFansAndLoopsTransformEachVertexOnce(String kind) {
        String trace = FRAME + draw(kind, new Random(1).doubles(2 * 50, 0, 64).toArray());
        assertThat(run(trace, "vertex.cache_entries=0").totals().get(Count.VERTICES_TRANSFORMED))
                .isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"off, 0", "draws, 256", "clusters, 480"})
    void frustumCullingSkipsWhatIsOutOfView(String culling, int skipped) {
        String trace = FRAME + rowOfSquares(128) + "translate 0 100 0;" + rowOfSquares(128);
        Totals totals = run(trace, "command.culling=" + culling, "command.cluster_size=16")
                .totals();
        assertThat(totals.get(Count.PRIMITIVES_IN)).isEqualTo(512);
        assertThat(totals.get(Count.PRIMITIVES_FRUSTUM_CULLED)).isEqualTo(skipped);
        assertThat(totals.get(Count.PRIMITIVES_OUTSIDE)).isEqualTo(480 - skipped);
    }

    /** By Little's law a quad a cycle needs as many places in the queue as the latency has cycles. */
    @Test
    void theTextureQueueHidesLatencyOnceItIsAsDeepAsTheLatencyIsLong() {
        Recording scene = Traces.of(pixels(256, 256) + "texture " + Traces.texture(256, new int[256 * 256])
                + " nearest;" + layer(256, 256, 0));
        Config config = Traces.design("memory.latency=200", "memory.bytes_per_cycle=1024", "fifo.memory_texture=64");
        Setting<Integer> depth = BackEndSettings.TEXTURE_FIFO;
        long[] cycles = IntStream.of(16, 32, 256, 1024)
                .mapToLong(
                        it -> Traces.run(scene, config.with(depth, it)).totals().cycles())
                .toArray();
        assertThat((double) cycles[0] / cycles[1]).isBetween(1.4, 2.0);
        assertThat((double) cycles[2] / cycles[3]).isCloseTo(1, within(0.01));
        assertThat(cycles[2]).isLessThan(cycles[1] / 3);
    }

    @Test
    void linesHeldBehindASlowStageCountAsBlockedAndNotAsMemory() {
        RunResult result =
                run(FRAME + rowOfSquares(500), "command.cache_bytes=64", "fetch.interval=50", "memory.latency=0");
        assertThat(stage(result, "command").memory()).isZero();
        assertThat(stage(result, "command").blocked())
                .isGreaterThan(result.totals().cycles() * 9 / 10);
    }

    @Test
    void eachFrameStartsClearedAndHasItsOwnStatistics() {
        RunResult result = run(FRAME + "depth less;" + FILL + "frame;pointsize 2;" + draw("points", 9, 9));
        assertThat(result.frames())
                .extracting(it -> it.get(Count.PIXELS_COVERED))
                .containsExactly((long) SAMPLES, 4L);
        assertThat(Arrays.stream(result.lastFrame().color()).filter(it -> it != 0xFF00_0000))
                .hasSize(4);
    }

    @Test
    void settingsThatCannotWorkAreRefusedWithWhatTheyNeed() {
        Size size = new Size(1920, 1080);
        assertThatThrownBy(() -> Simulation.check(Traces.design("precision.window_bits=11"), size))
                .hasMessage("precision.window_bits = 11 cannot hold 1920x1080: it needs 12 bits");
        assertThatThrownBy(
                        () -> Simulation.check(Traces.design("precision.position_bits=12", "pipeline.samples=4"), size))
                .hasMessage("precision.position_bits = 12 cannot hold 1920x1080 with 4 samples: it needs 13 bits");
        assertThatThrownBy(() -> Simulation.check(Traces.design("precision.subpixel_bits=16"), new Size(8192, 8192)))
                .hasMessageContaining("which leaves 15");
        assertThatThrownBy(() -> Simulation.check(Traces.design("tile.size=64", "color_cache.bytes=8192"), size))
                .hasMessage("color_cache.bytes = 8192 cannot hold one tile of tile.size = 64, which takes 16384 bytes");
    }
}
