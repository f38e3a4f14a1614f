package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.testing.Traces;

/** The closed forms of docs/timing.md for several back ends, the walker's divide and hazards. */
class BackEndsTest {
    /** Memory is never the limit. */
    private static final Config FREE_MEMORY = Traces.design(
            "memory.bytes_per_cycle=65536", "memory.request_cycles=0", "memory.latency=0", "color_cache.bytes=8192");

    private static long cycles(String trace, Config config) {
        return Traces.run(Traces.of(trace), config).totals().cycles();
    }

    private static long period(String start, String draws, Config config) {
        return cycles(start + draws.repeat(41), config) - cycles(start + draws.repeat(40), config);
    }

    /** A tile of 16 takes a cycle to open, 8 for its edges, one to enter it and 64 for its quads. */
    @ParameterizedTest
    @CsvSource({"2, staggered", "4, columns", "8, rows", "16, staggered"})
    void aFillTakesEachBackEndsShareOfTheTiles(int backEnds, String pattern) {
        Config config = Traces.change(
                FREE_MEMORY,
                "pipeline.backends=" + backEnds,
                "pipeline.tile_pattern=" + pattern,
                "clipper.mode=guard-band");
        String fill = draw("triangles", 0, 0, 512, 0, 0, 512);
        int perTile = 1 + config.get(BackEndSettings.DIVIDE_CYCLES) + 8 + 1 + 64;
        long two = cycles(pixels(256, 256) + fill.repeat(2), config);
        assertThat(cycles(pixels(256, 256) + fill.repeat(3), config) - two).isEqualTo(256 / backEnds * perTile);
    }

    /** Back end 0 gets all of a long run of work, and then back end 1. Only a deep FIFO lets the two runs overlap. */
    @Test
    void aFullFifoHoldsUpTheOtherBackEnds() {
        String runs = pixels(32, 16) + "pointsize 16;" + draw("points", 8, 8).repeat(20)
                + draw("points", 24, 8).repeat(20);
        Config two = Traces.change(FREE_MEMORY, "pipeline.backends=2");
        int perPoint = 1 + 8 + 1 + 64;
        assertThat(cycles(runs, Traces.change(two, "fifo.rasterizer=1"))).isGreaterThan(38L * perPoint);
        assertThat(cycles(runs, Traces.change(two, "fifo.rasterizer=20"))).isLessThan(24L * perPoint);
    }

    @Test
    void anEdgeWalkerPaysItsDivideForEachTriangle() {
        String triangle = draw("triangles", 2, 2, 4.25, 2, 2, 4.25);
        assertThat(period(pixels(64, 64), triangle, Traces.change(FREE_MEMORY, "rasterizer.divide_cycles=30")))
                .isEqualTo(1 + 30 + 3);
    }

    /** The first read brings the texture's one line, so each further round is a way through both stages. */
    @ParameterizedTest
    @CsvSource({"8, 4", "30, 11"})
    void aDependentReadGoesRoundAgain(int fragmentLatency, int textureLatency) {
        Config config = Traces.design("fragment.latency=" + fragmentLatency, "texture.latency=" + textureLatency);
        assertThat(cycles(chainedReads(3), config) - cycles(chainedReads(2), config))
                .isEqualTo(fragmentLatency + textureLatency);
    }

    private static String chainedReads(int count) {
        String program = Traces.file(
                ".fp",
                "!!ARBfp1.0\nTEMP t;\nTEX t, fragment.texcoord[0], texture[0], 2D;\n"
                        + "TEX t, t, texture[0], 2D;\n".repeat(count - 1) + "MOV result.color, t;\nEND\n");
        return pixels(8, 8) + "texture " + Traces.texture(1, -1) + " nearest;program " + program + ";"
                + draw("points", 2.5, 2.5);
    }

    /** Blends on one pixel: each takes 2 cycles in the ROP, and its write lands a latency after the last of them. */
    @ParameterizedTest
    @CsvSource({"forward, 8", "stall, 41"})
    void aBlendThatStallsWaitsForTheWriteBeforeIt(String hazards, int cycles) {
        Config config = Traces.change(FREE_MEMORY, "pipeline.hazards=" + hazards, "rop.latency=40");
        assertThat(period(pixels(64, 64) + "blend one one;", draw("points", 2.5, 2.5), config))
                .isEqualTo(cycles);
    }
}
