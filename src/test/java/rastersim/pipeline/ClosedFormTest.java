package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.fixed.Bits;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** The cycle counts that docs/timing.md derives, against the ticked model. */
class ClosedFormTest {
    /** Covers three samples of one quad. */
    private static final String SMALL = "vertex 2 2;vertex 4.25 2;vertex 2 4.25;";

    /** No stage takes more than 3 cycles over a small triangle. */
    private static final Config QUICK = Traces.design(
            "vertex.interval=1",
            "clipper.interval=1",
            "setup.interval=1",
            "rasterizer.lanes=4",
            "rasterizer.divide_cycles=1",
            "fifo.depth=1024");

    /** The terms of the closed forms for one design. */
    private record Terms(Config config) {
        int of(String key) {
            return (Integer) config.get(Settings.all().stream()
                    .filter(it -> it.key().equals(key))
                    .findFirst()
                    .orElseThrow());
        }

        /** From a stage taking an item to the next one being able to. */
        int pass(String stage, int cycles) {
            return cycles - 1 + of(stage + ".latency");
        }

        int pass(String stage) {
            return pass(stage, of(stage + ".interval"));
        }

        int perQuad(String stage) {
            return Bits.divideUp(4, of(stage + ".lanes"));
        }

        int port(int bytes) {
            return of("memory.request_cycles") + Bits.divideUp(bytes, of("memory.bytes_per_cycle"));
        }

        int read() {
            return 1 + port(64) + of("memory.latency");
        }

        int tileWrite() {
            return port(4 * of("tile.size") * of("tile.size"));
        }

        /** The cycle in which the rasterizer loads the first triangle. */
        int front() {
            return of("command.draw_cycles")
                    + pass("command")
                    + Math.max(pass("fetch"), read())
                    + pass("vertex", Bits.divideUp(3, of("vertex.lanes")) * of("vertex.interval"))
                    + pass("clipper")
                    + pass("setup");
        }

        /** From the rasterizer loading a shape to the colour cache taking the quad of one of its groups of steps. */
        int middle(int groups, boolean depthAndTexture) {
            return middle(groups, depthAndTexture, of("rasterizer.divide_cycles"));
        }

        int middle(int groups, boolean depthAndTexture, int divide) {
            int fragment = pass("fragment", perQuad("fragment"));
            return pass("rasterizer", (1 + groups) * of("rasterizer.interval") + divide)
                    + pass("depth_cache")
                    + pass("early_z", depthAndTexture ? perQuad("early_z") : 1)
                    + (depthAndTexture ? Math.max(fragment, read()) : fragment)
                    + pass("texture", depthAndTexture ? perQuad("texture") : 1);
        }

        /** From the colour cache taking the last quad to the frame's end. */
        int back(int dirtyTiles) {
            return pass("color_cache") + perQuad("rop") + of("rop.latency") + 2 + dirtyTiles * tileWrite();
        }

        int oneTriangle(boolean depthAndTexture) {
            return front() + middle(Bits.divideUp(3, of("rasterizer.lanes")), depthAndTexture) + back(1);
        }
    }

    private static long cycles(String trace, Config config) {
        return Traces.run(Traces.of(trace), config).totals().cycles();
    }

    private static String smallTriangles(int count, boolean depthAndTexture) {
        String state = depthAndTexture ? "depth always;texture " + Traces.texture(1, -1) + " nearest;" : "";
        return pixels(64, 64) + state + "begin triangles;" + SMALL.repeat(count) + "end";
    }

    @Test
    void oneTriangleTakes148CyclesByDefault() {
        assertThat(new Terms(Config.DEFAULT).oneTriangle(false)).isEqualTo(148);
        assertThat(cycles(smallTriangles(1, false), Config.DEFAULT)).isEqualTo(148);
    }

    @Property(seed = "1", tries = 200)
    void oneTrianglesLatencyIsTheSumAlongItsPath(@ForAll long seed, @ForAll boolean depthAndTexture) {
        Random random = new Random(seed);
        Config config = Config.DEFAULT;
        for (Setting<?> setting : Settings.all()) {
            if (setting.key()
                    .matches(
                            ".*\\.(latency|interval|lanes|draw_cycles|divide_cycles|request_cycles|bytes_per_cycle)")) {
                boolean few = random.nextBoolean() || setting.equals(GeometrySettings.VERTEX_LANES);
                config = config.withText(setting, "" + random.nextInt(1, few ? 4 : 60));
            }
        }
        assertThat(cycles(smallTriangles(1, depthAndTexture), config))
                .isEqualTo(new Terms(config).oneTriangle(depthAndTexture));
    }

    /** 16 triangles are 9 lines of vertices exactly, so the last of 16 k + 1 waits for memory as the first does. */
    @ParameterizedTest
    @CsvSource({
        "command, interval=9, 9", "fetch, interval=9, 9", "vertex, interval=3, 9", "clipper, interval=9, 9",
        "setup, interval=9, 9", "rasterizer, interval=5, 11", "depth_cache, interval=9, 9", "early_z, lanes=1, 4",
        "fragment, lanes=1, 4", "texture, lanes=1, 4", "color_cache, interval=9, 9", "rop, lanes=1, 4"
    })
    void aSoleBottleneckAddsItsIntervalForEachFurtherTriangle(String stage, String rate, int interval) {
        Config config = Traces.change(QUICK, stage + "." + rate, "memory.latency=0");
        RunResult result = Traces.run(Traces.of(smallTriangles(161, true)), config);
        assertThat(result.totals().cycles()).isEqualTo(new Terms(config).oneTriangle(true) + 160L * interval);
        assertThat(result.totals().stages()).allMatch(it -> it.name().equals(stage) || it.busy() < 161L * interval);
    }

    /** A square point inside one tile gives a quad a cycle; 1,023 more and the end of the frame follow the first. */
    @ParameterizedTest
    @CsvSource({"1, 2", "2, 1"})
    void depthOneHalvesTheRateOfAFill(int depth, int cyclesPerQuad) {
        Config config = Traces.design("tile.size=64", "fifo.depth=" + depth);
        Terms terms = new Terms(config);
        int onePoint =
                terms.front() - 2 * terms.of("vertex.interval") + terms.middle(32 + 1 + 1, false, 0) + terms.back(1);
        assertThat(cycles(pixels(64, 64) + "pointsize 64;" + draw("points", 32, 32), config))
                .isEqualTo(onePoint - 1 + 1024L * cyclesPerQuad);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7})
    void aBandwidthBoundFillTakesThePortsTimeForEveryTile(int bytesPerCycle) {
        Config config = Traces.design(
                "clipper.mode=guard-band",
                "fifo.depth=1024",
                "color_cache.bytes=2048",
                "memory.bytes_per_cycle=" + bytesPerCycle);
        Terms terms = new Terms(config);
        int firstEviction = terms.front() + terms.middle(8 + 2 * 65 + 2, false);
        long expected = firstEviction + 1 + 64L * terms.tileWrite() + 64 + terms.of("rop.latency") + 2;
        assertThat(cycles(pixels(128, 128) + draw("triangles", 0, 0, 256, 0, 0, 256), config))
                .isEqualTo(expected);
    }

    /** The triangle (0, 0) (n, 0) (0, n) on a screen of n by n, in tiles of 16. */
    private static int steps(Traversal traversal, int n) {
        int quadsAcross = n / 2;
        int tilesAcross = n / 16;
        int quads = quadsAcross * (quadsAcross + 1) / 2;
        return switch (traversal) {
            case BRUTE_FORCE, BOUNDING_BOX -> quadsAcross * quadsAcross;
            case EDGE_WALK -> quadsAcross + tilesAcross * (tilesAcross + 1) / 2 + quads;
            case ZIGZAG -> quadsAcross * quadsAcross / 2 + 2 * quadsAcross - 2;
            case HIERARCHICAL -> tilesAcross * tilesAcross + 16 * tilesAcross + quads + n / 4;
            case RECURSIVE -> 1 + (n - 4) + quads + n / 4;
            case SERPENTINE, PIXEL_BOX, PIXEL_EDGE -> throw new IllegalArgumentException("see PixelWalkerTest");
        };
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "SERPENTINE|PIXEL_.*")
    void eachTraversalTakesItsOwnStepsOverARightTriangle(Traversal traversal) {
        Config config = Traces.design("color_cache.bytes=65536").with(BackEndSettings.TRAVERSAL, traversal);
        Terms terms = new Terms(config);
        for (int n = 32; n <= 128; n *= 2) {
            RunResult result = Traces.run(Traces.of(pixels(n, n) + draw("triangles", 0, 0, n, 0, 0, n)), config);
            int tiles = n / 16 * (n / 16 + 1) / 2;
            assertThat(result.totals().get(Count.POSITIONS_VISITED)).isEqualTo(steps(traversal, n));
            assertThat(result.totals().cycles())
                    .isEqualTo(terms.front()
                            + terms.middle(steps(traversal, n), false, traversal == Traversal.EDGE_WALK ? 4 : 0)
                            + terms.back(tiles));
        }
    }

    @Test
    void onlyBruteForcePaysForTheWholeScreen() {
        String trace = pixels(200, 100) + draw("triangles", 0, 0, 32, 0, 0, 32);
        assertThat(Traces.run(trace, "rasterizer.traversal=brute-force")
                        .totals()
                        .get(Count.POSITIONS_VISITED))
                .isEqualTo(100 * 50);
        assertThat(Traces.run(trace, "rasterizer.traversal=bounding-box")
                        .totals()
                        .get(Count.POSITIONS_VISITED))
                .isEqualTo(16 * 16);
    }

    /** One corner is cut off: a plane, two new vertices, and a quadrilateral that leaves as two triangles. */
    @Test
    void clippingCostsCyclesForEachPlaneVertexAndPiece() {
        String trace = pixels(64, 64) + draw("triangles", 10, 10, 90, 30, 10, 50);
        int endOfFrame = 1;
        assertThat(Traces.stage(Traces.run(trace), "clipper").busy()).isEqualTo(2 + (4 + 2 * 8) + 2 * 2 + endOfFrame);
        assertThat(Traces.stage(Traces.run(trace, "clipper.mode=guard-band"), "clipper")
                        .busy())
                .isEqualTo(2 + endOfFrame);
    }

    @ParameterizedTest
    @CsvSource({"1, 20", "4, 5", "8, 3", "64, 1"})
    void instructionsAndLanesSetTheFragmentStagesRate(int lanes, int cyclesPerQuad) {
        String program = Traces.file(".fp", "!!ARBfp1.0\n" + "MOV result.color, fragment.color;\n".repeat(5) + "END\n");
        RunResult result = Traces.run(
                pixels(32, 32) + "program " + program + ";pointsize 32;" + draw("points", 16, 16),
                "fragment.lanes=" + lanes);
        assertThat(Traces.stage(result, "fragment").busy()).isEqualTo(256L * cyclesPerQuad + 1);
    }
}
