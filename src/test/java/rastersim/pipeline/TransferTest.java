package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.analysis.ScanOut;
import rastersim.analysis.Summary;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.input.BadInputException;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** The closed forms of docs/memory.md for clears, copies, loads, strips and scan-out. */
class TransferTest {
    private static final Config RASTERIX = ConfigReader.read("rasterix", Config.DEFAULT);
    private static final Config SRAM = ConfigReader.read("fpga-sram", Config.DEFAULT);
    private static final String CLEAR = "clear color 0 0 0 1 depth 1;";
    private static final String DOT = draw("triangles", 2, 2, 6, 2, 2, 6);

    private static RunResult run(String trace, Config config) {
        return Traces.run(Traces.of(trace), config);
    }

    private static long added(String before, String more, Config config) {
        return run(before + more, config).totals().cycles()
                - run(before, config).totals().cycles();
    }

    @Test
    void aClearOnChipWritesAllBuffersAtItsRate() {
        assertThat(added(pixels(320, 240) + CLEAR, CLEAR, RASTERIX)).isEqualTo(77_824 / 2 + 5);
    }

    /** Each buffer takes its words, the fixed cost, and a cycle for its first request to reach memory. */
    @Test
    void aClearInAnSramTakesACycleForEachWord() {
        assertThat(added(pixels(640, 480) + CLEAR, CLEAR, Traces.change(SRAM, "scanout.mode=off")))
                .isEqualTo(2 * (640 * 480 + 4 + 1));
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "depth less;, 2", "clear color 1 0 0 1;depth less;, 2"})
    void aBufferThatNoCommandClearsIsWrittenBeforeItsFirstUse(String state, int buffers) {
        assertThat(Traces.client(run(pixels(64, 64) + state + DOT + DOT, SRAM), "transfer")
                        .bytesWritten())
                .isEqualTo(buffers * 2L * 64 * 64);
    }

    @Test
    void aFrameOnChipIsCopiedOutInBursts() {
        RunResult run = run(pixels(320, 240) + DOT, RASTERIX);
        assertThat(Traces.client(run, "transfer").bytesWritten()).isEqualTo(2 * 77_824);
        assertThat(Traces.stage(run, "memory").busy()).isEqualTo(2432 * 20);
    }

    @Test
    void aTextureOnChipIsLoadedWhenAnotherIsBound() {
        String first = "texture " + Traces.texture(64, new int[64 * 64]) + " bilinear;" + DOT;
        String second = "texture " + Traces.texture(32, new int[32 * 32]) + " bilinear;" + DOT;
        String start = pixels(64, 64) + first + second;
        long unchanged = added(start, second, RASTERIX);
        assertThat(added(start, first, RASTERIX) - unchanged).isEqualTo(39 + 13 + 2 * 1044 + 4);
        assertThat(Traces.client(run(start + second, RASTERIX), "transfer").bytesRead())
                .isEqualTo(3 * 4096);
    }

    @Test
    void aTextureTooLargeForTheChipNamesTheSetting() {
        String trace = pixels(8, 8) + "texture " + Traces.texture(64, new int[64 * 64]) + ";" + DOT;
        assertThatThrownBy(() -> run(trace, Traces.change(RASTERIX, "texture.chip_bytes=4096")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("8192 bytes", "raise texture.chip_bytes");
    }

    /** 64 rows in strips of 20 make four strips. The dot is in the first, and is dropped before the other three. */
    @Test
    void aFrameLargerThanTheChipIsDrawnInStrips() {
        String trace = pixels(64, 64) + CLEAR + DOT + draw("triangles", 0, 0, 64, 0, 0, 64);
        Config whole = Traces.change(RASTERIX, "transfer.round_pixels=1");
        RunResult strips = run(trace, Traces.change(whole, "framebuffer.chip_pixels=1300"));
        assertThat(strips.lastFrame().color())
                .isEqualTo(run(trace, whole).lastFrame().color());
        assertThat(strips.frames()).hasSize(1);
        assertThat(strips.totals().get(Count.PRIMITIVES_IN)).isEqualTo(4 * 2);
        assertThat(strips.totals().get(Count.PRIMITIVES_RASTERIZED)).isEqualTo(1 + 4);
        assertThat(Traces.client(strips, "transfer").bytesWritten()).isEqualTo(2 * 64 * 64);
    }

    /**
     * With no cache, a depth-tested fragment reads a word and writes two, after the clear's two. The SRAM is the limit.
     */
    @Test
    void anUncachedFillTakesAWordForEachAccess() {
        Config config = Traces.change(SRAM, "scanout.mode=off", "rasterizer.traversal=pixel-edge");
        RunResult run = run(pixels(64, 64) + "depth less;" + Traces.layer(64, 64, 0.5), config);
        long words = (2 + 3) * 64 * 64;
        assertThat(Traces.stage(run, "memory").busy()).isEqualTo(words);
        assertThat(run.totals().cycles()).isBetween(words, words + 200);
    }

    /** A display of 640 by 480 words, 59.94 times a second, takes 18.4% of a 100 MHz port. */
    @Test
    void scanOutTakesItsShareOfThePortAndGoesFirst() {
        RunResult run = run(pixels(640, 480) + CLEAR.repeat(20), SRAM);
        double share = 640 * 480 * (25.175e6 / (800 * 525)) / 100e6;
        assertThat(run.totals().get(Count.SCANOUT_UNDERRUNS)).isZero();
        assertThat(Summary.of(run).number("scanout_share")).isCloseTo(share, within(0.002));
        assertThat((double) run.totals().cycles()).isCloseTo(20 * 614_400 / (1 - share), withinPercentage(0.3));
    }

    /** A burst of 8 pixels is shown for 32 cycles, and a clear's burst of 4,096 bytes holds the port for 2,048. */
    @Test
    void aFifoThatCannotBridgeAnothersBurstUnderruns() {
        Config longBursts = Traces.change(SRAM, "transfer.burst_bytes=4096");
        String trace = pixels(320, 240) + CLEAR;
        assertThat(ScanOut.warning(run(trace, Traces.change(longBursts, "fifo.display=32"))))
                .get()
                .asString()
                .contains("torn picture", "fifo.display");
        assertThat(run(trace, Traces.change(longBursts, "fifo.display=128", "fifo.memory_scanout=128"))
                        .totals()
                        .get(Count.SCANOUT_UNDERRUNS))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "framebuffer.color=memory, framebuffer.color, framebuffer.clear",
        "scanout.mode=1920x1080 memory.bytes_per_cycle=1, scanout.mode, memory.bytes_per_cycle",
        "scanout.mode=640x480 clock.mhz=1, scanout.mode, clock.mhz",
        "pipeline.backends=2 pipeline.tile_pattern=dynamic, pipeline.tile_pattern, pipeline.mode",
        "memory.depth_channel=2, memory.depth_channel, memory.channels"
    })
    void settingsThatCannotGoTogetherAreBothNamed(String settings, String one, String other) {
        assertThatThrownBy(() -> Simulation.check(Traces.design(settings.split(" ")), new Size(64, 64)))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(one + " = .* cannot go with " + other + " = .*");
    }
}
