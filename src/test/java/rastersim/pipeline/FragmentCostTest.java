package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.Config;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** What the stencil, masks, further textures and kept buffers cost, in cycles and in bytes. */
class FragmentCostTest {
    private static final String FRAME = "rtrace 2;" + Traces.pixels(64, 64);
    private static final int PIXELS = 64 * 64;

    /** One triangle over the whole frame, so that each quad comes once. */
    private static final String COVER = ";" + Traces.draw("triangles", 0, 0, 128, 0, 0, 128);

    private static final String MARK = "stencil always 1 255;stencilop keep keep replace";
    private static final String GUARD_BAND = "clipper.mode=guard-band";

    private static RunResult run(String trace, String... settings) {
        return Traces.run(Traces.of(trace), Traces.change(Traces.design(GUARD_BAND), settings));
    }

    private static List<Long> traffic(RunResult result, String client) {
        ClientStats stats = Traces.client(result, client);
        return List.of(stats.bytesRead(), stats.bytesWritten());
    }

    /**
     * The buffers are kept, so each one that is drawn to is written once: a byte of stencil, 3 of depth, 4 of colour.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    color 1 1 1                       | 0 | 0 | 4
    depth lequal                      | 0 | 3 | 4
    MARK                              | 1 | 0 | 4
    MARK; depth lequal; colormask none | 1 | 3 | 0
    MARK; stencilmask 0; colormask g  | 0 | 0 | 4
    stencil equal 1 255               | 0 | 0 | 0
    """)
    void aDrawMovesOnlyTheBuffersThatItChanges(String state, long stencil, long depth, long color) {
        for (String mode : List.of("immediate", "binned")) {
            RunResult result = run(FRAME + state.replace("MARK", MARK) + COVER, "pipeline.mode=" + mode);
            assertThat(traffic(result, "stencil")).containsExactly(0L, stencil * PIXELS);
            assertThat(traffic(result, "depth")).containsExactly(0L, depth * PIXELS);
            assertThat(traffic(result, "color")).containsExactly(0L, color * PIXELS);
        }
    }

    @Test
    void aStencilThatNoDrawUsesCostsNoCycle() {
        String trace = FRAME + "depth lequal" + COVER + COVER;
        assertThat(run(trace).totals().cycles())
                .isEqualTo(run(trace, "depth_cache.stencil=false").totals().cycles());
    }

    @Test
    void withNoCacheEachStencilTestReadsItsQuad() {
        RunResult result = run(
                FRAME + MARK + COVER + "stencil equal 0 255" + COVER,
                "framebuffer.depth=memory",
                "framebuffer.clear=write");
        assertThat(traffic(result, "stencil")).containsExactly(2L * PIXELS, 0L);
        assertThat(traffic(result, "stencil_write")).containsExactly(0L, (long) PIXELS);
    }

    /** The second layer is hidden everywhere. */
    @ParameterizedTest
    @CsvSource({"keep, FRAGMENTS_REJECTED_HIERARCHICAL", "incr, FRAGMENTS_REJECTED_EARLY"})
    void hierarchicalZLetsThroughWhatWritesTheStencilOnFailing(String onDepthFail, Count rejectedBy) {
        String hidden = "translate 0 0 0.5;stencil always 0 255;stencilop keep " + onDepthFail + " incr";
        assertThat(run(FRAME + "depth less" + COVER + hidden + COVER).totals().get(rejectedBy))
                .isEqualTo(PIXELS);
    }

    /** Beside the quads, the ROP takes its latency, a cycle for each of 16 tiles and one more to end the frame. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    colormask rgba                     | 1
    colormask rg                       | 2
    logicop xor                        | 2
    MARK                               | 1
    MARK; alphatest greater 0          | 2
    """)
    void maskingAndLateStencilTestsEachTakeTheRopOnceMore(String state, int steps) {
        String trace = Traces.pixels(64, 64) + state.replace("MARK", MARK) + COVER;
        RunResult result = run(trace, "rop.lanes=1", "rop.latency=3");
        assertThat(Traces.stage(result, "rop").busy()).isEqualTo(steps * PIXELS + 3 + 16 + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    clear color 1 0 0 1 depth 0.5 stencil 3   | 0
    scissor 8 8 20 10; clear stencil 3        | 200
    colormask r; clear color 1 0 0 1 depth 0.5 | 4096
    stencilmask 1; clear stencil 3            | 4096
    """)
    void aMaskedOrScissoredClearIsDrawnAndAnyOtherSetsFlags(String clear, int fragments) {
        assertThat(run(FRAME + clear).totals().get(Count.FRAGMENTS_RASTERIZED)).isEqualTo(fragments);
    }

    /** With one lane a fragment takes a cycle in each pass. */
    @ParameterizedTest
    @CsvSource({"1,1,1", "2,2,1", "3,2,2", "4,1,4", "4,4,1", "5,2,3"})
    void texturesBeyondTheUnitsTakeFurtherPasses(int textures, int units, int passes) {
        String texture = Traces.texture(1, -1);
        String state = IntStream.range(0, textures)
                .mapToObj(unit -> "unit " + unit + ";texture " + texture + ";")
                .collect(Collectors.joining());
        RunResult result = run(FRAME + state + COVER, "texture.units=" + units, "texture.lanes=1");
        assertThat(Traces.stage(result, "texture").itemsIn()).isEqualTo(passes * PIXELS / 4 + 1);
    }

    /** The caches hold one of the 16 tiles, so a second frame has to read whatever the first has left. */
    @ParameterizedTest
    @CsvSource({"immediate,1,staggered", "binned,1,staggered", "binned,3,dynamic"})
    void aKeptFrameIsReadBackUnlessItIsCleared(String mode, int backEnds, String pattern) {
        String first = FRAME + "depth lequal" + COVER + "frame;";
        Config config = Traces.design(
                GUARD_BAND,
                "pipeline.mode=" + mode,
                "pipeline.backends=" + backEnds,
                "pipeline.tile_pattern=" + pattern,
                "depth_cache.bytes=768",
                "color_cache.bytes=1024");
        // The second frame starts in the last tile row, so that a dynamic pattern deals differently.
        String second = "scissor 0 0 48 32" + COVER;
        assertThat(bytesRead(first + second, config, "depth")).isEqualTo(6 * 768);
        assertThat(bytesRead(first + second, config, "color")).isEqualTo(6 * 1024);
        assertThat(bytesRead(first + "clear depth 1;" + second, config, "depth"))
                .isZero();
        assertThat(bytesRead(first.replace("rtrace 2", "rtrace 1") + second, config, "color"))
                .isZero();
    }

    private static long bytesRead(String trace, Config config, String client) {
        return Traces.run(Traces.of(trace), config).memory().stream()
                .filter(it -> it.name().startsWith(client))
                .mapToLong(ClientStats::bytesRead)
                .sum();
    }

    @Test
    void hierarchicalZRemembersAKeptFrame() {
        RunResult result = run(FRAME + "depth less" + COVER + "frame;translate 0 0 0.5" + COVER);
        assertThat(result.frames().get(1).get(Count.FRAGMENTS_REJECTED_HIERARCHICAL))
                .isEqualTo(PIXELS);
    }

    /**
     * The one tile that is drawn on is written whole, read back and written resolved. The next frame leaves it alone.
     */
    @Test
    void keptSamplesAreResolvedOnlyAfterTheyChange() {
        String trace = FRAME + Traces.draw("triangles", 1, 1, 6, 1, 1, 6) + "frame;frame";
        assertThat(traffic(run(trace, "pipeline.samples=4", "pipeline.mode=binned"), "color"))
                .containsExactly(1024L, 1024L + 256);
    }
}
