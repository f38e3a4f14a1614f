package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** Which samples triangles cover, against a direct evaluation of the fill rule. */
class CoverageTest {
    private static final int SIDE = 64;

    /** Twice the signed area of a, b, p. Doubles hold these small dyadic numbers exactly. */
    private static double cross(double[] a, double[] b, double[] p) {
        return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
    }

    /** The top-left rule is the same as moving the sample a little right, and far less down. */
    private static boolean covers(double[][] triangle, int x, int y) {
        double[] sample = {x + 0.5, y + 0.5};
        double winding = Math.signum(cross(triangle[0], triangle[1], triangle[2]));
        for (int i = 0; i < 3; i++) {
            double[] a = triangle[i];
            double[] b = triangle[(i + 1) % 3];
            double side = cross(a, b, sample);
            if (side == 0) side = a[1] != b[1] ? a[1] - b[1] : b[0] - a[0];
            if (side * winding <= 0) return false;
        }
        return true;
    }

    private static double onGrid(Random random, int steps, int margin) {
        return random.nextInt(-margin * steps, (SIDE + margin) * steps + 1) / (double) steps;
    }

    @Property(seed = "1", tries = 600)
    void coverageEqualsABruteForceEvaluation(@ForAll long seed, @ForAll Traversal traversal, @ForAll ClipperMode mode) {
        Random random = new Random(seed);
        int subpixelBits = List.of(0, 1, 4, 8, 12).get(random.nextInt(5));
        int steps = 1 << (random.nextBoolean() ? Math.min(1, subpixelBits) : subpixelBits);
        // Cutting at the frustum's sides would make new vertices, which snap.
        int margin = mode == ClipperMode.FRUSTUM ? 0 : 30;
        int[] expected = new int[SIDE * SIDE];
        StringBuilder trace = new StringBuilder(pixels(SIDE, SIDE));
        for (int n = 0; n < 8; n++) {
            double[][] t = new double[3][];
            Arrays.setAll(t, i -> new double[] {onGrid(random, steps, margin), onGrid(random, steps, margin)});
            if (n % 3 == 1) t[2] = new double[] {Math.abs(t[1][0] - 1.0 / steps), t[1][1]};
            if (n % 3 == 2) t[1][0] = t[0][0];
            trace.append(draw(
                    "triangles", Stream.of(t).flatMapToDouble(Arrays::stream).toArray()));
            for (int i = 0; i < expected.length; i++) expected[i] += covers(t, i % SIDE, i / SIDE) ? 1 : 0;
        }
        Config config = Traces.design(
                        "precision.subpixel_bits=" + subpixelBits, "tile.size=" + (4 << random.nextInt(5)))
                .with(BackEndSettings.TRAVERSAL, traversal)
                .with(GeometrySettings.CLIPPER_MODE, mode);
        assertThat(Traces.run(Traces.of(trace.toString()), config).lastFrame().shaded())
                .isEqualTo(expected);
    }

    /** A closed, bumpy surface around the eye: every ray leaves it once, through triangles that any plane may cut. */
    private static String enclosure(Random random) {
        int rings = 3 + random.nextInt(8);
        int segments = 5 + random.nextInt(10);
        StringBuilder obj = new StringBuilder();
        for (int ring = 0; ring <= rings; ring++) {
            for (int segment = 0; segment < segments; segment++) {
                boolean pole = ring == 0 || ring == rings;
                double radius = pole ? 3 : random.nextDouble(2, 5);
                double across = pole ? 0 : radius * Math.sin(Math.PI * ring / rings);
                double angle = 2 * Math.PI * segment / segments;
                obj.append("v " + across * Math.cos(angle) + " " + across * Math.sin(angle) + " "
                        + radius * Math.cos(Math.PI * ring / rings) + "\n");
            }
        }
        for (int i = 0; i < rings * segments; i++) {
            int next = i - i % segments + (i + 1) % segments;
            obj.append("f %d %d %d\nf %d %d %d\n"
                    .formatted(i + 1, next + 1, i + segments + 1, next + 1, next + segments + 1, i + segments + 1));
        }
        return Traces.file(".obj", obj.toString());
    }

    @Property(seed = "2", tries = 300)
    void aClippedMeshCoversEverySampleOnce(@ForAll long seed, @ForAll ClipperMode mode) {
        Random random = new Random(seed);
        String trace = "size 97 61;matrix projection;perspective " + random.nextInt(20, 140)
                + " 1.5 0.05 50;matrix modelview;" + "rotate " + random.nextInt(360) + " " + random.nextGaussian() + " "
                + random.nextGaussian() + " 1;mesh " + enclosure(random);
        RunResult result = Traces.run(Traces.of(trace), Config.DEFAULT.with(GeometrySettings.CLIPPER_MODE, mode));
        assertThat(result.lastFrame().shaded()).containsOnly(1);
        assertThat(result.saturations()).isEmpty();
    }

    @Property(seed = "3", tries = 100)
    void stripsWithVerticesOnSampleCentresCoverEverySampleOnce(@ForAll long seed, @ForAll ClipperMode mode) {
        Random random = new Random(seed);
        double[][] rows = new double[9][18];
        for (int row = 0; row < 9; row++) {
            for (int i = 0; i < 9; i++) {
                rows[row][2 * i] = 8 * i + (i % 8 == 0 ? 0 : random.nextInt(-3, 4) / 2.0);
                rows[row][2 * i + 1] = 8 * row + (row % 8 == 0 ? 0 : random.nextInt(-3, 4) / 2.0);
            }
        }
        StringBuilder trace = new StringBuilder(pixels(SIDE, SIDE));
        for (int row = 0; row < 8; row++) {
            int upper = row;
            trace.append(draw(
                    "triangle-strip",
                    IntStream.range(0, 36)
                            .mapToDouble(i -> rows[upper + i / 2 % 2][i / 4 * 2 + i % 2])
                            .toArray()));
        }
        assertThat(Traces.run(Traces.of(trace.toString()), Config.DEFAULT.with(GeometrySettings.CLIPPER_MODE, mode))
                        .lastFrame()
                        .shaded())
                .containsOnly(1);
    }

    @Test
    void aPointIsKeptByItsCentreAndMayReachOutOfTheViewport() {
        String trace = "size 16 16;viewport 4 4 8 8;pointsize 6;" + draw("points", -0.75, -0.75, 1.125, 1.125);
        assertThat(Traces.run(trace).totals().get(Count.PIXELS_COVERED)).isEqualTo(36);
    }

    @Test
    void theLargestFrameIsCoveredExactlyAtItsFarEdge() {
        for (ClipperMode mode : ClipperMode.values()) {
            String trace =
                    pixels(16_383, 4) + draw("triangle-fan", 16_000.49, 0, 16_382.51, 0, 16_382.51, 4, 16_000.49, 4);
            int[] shaded = Traces.run(
                            Traces.of(trace),
                            Traces.design("precision.subpixel_bits=12").with(GeometrySettings.CLIPPER_MODE, mode))
                    .lastFrame()
                    .shaded();
            assertThat(Arrays.stream(shaded).sum()).as("%s", mode).isEqualTo(4 * 383);
        }
    }
}
