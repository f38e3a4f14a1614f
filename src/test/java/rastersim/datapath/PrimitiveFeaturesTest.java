package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Recording;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.fixed.Saturation;
import rastersim.testing.Traces;

/** Smooth edges, stipples, outlines and offsets, against what geometry says of them. */
class PrimitiveFeaturesTest {
    private static final String FRAME = Traces.pixels(64, 64);

    /** In pixels: the sum of the alphas of what is not black. */
    private static double area(Frame frame) {
        return IntStream.of(frame.color())
                        .filter(argb -> (argb & 0xFF_FFFF) != 0)
                        .map(argb -> argb >>> 24)
                        .sum()
                / 255.0;
    }

    private static long drawn(Frame frame) {
        return IntStream.of(frame.color())
                .filter(argb -> (argb & 0xFF_FFFF) != 0)
                .count();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3.5, 10, 41.25})
    void aDiscsCoverageAddsUpToItsArea(double size) {
        Frame frame =
                Traces.render(FRAME + "pointsmooth on;pointsize " + size + ";" + Traces.draw("points", 31.3, 30.9));
        assertThat(area(frame)).isCloseTo(Math.PI * size * size / 4, within(0.6));
    }

    @ParameterizedTest
    @EnumSource(LineAlgorithm.class)
    void aSmoothLinesCoverageAddsUpToItsRectangle(LineAlgorithm algorithm) {
        String trace = FRAME + "linesmooth on;linewidth 2.5;" + Traces.draw("lines", 5.3, 50.1, 45.3, 20.1);
        assertThat(area(Traces.render(Traces.of(trace), Config.DEFAULT.with(BackEndSettings.LINES, algorithm))))
                .isCloseTo(2.5 * 50, within(1.0));
    }

    @Test
    void theAlphaTestSeesCoverage() {
        String line = FRAME + "linesmooth on;alphatest greater 0.5;" + Traces.draw("lines", 10, 20.3, 30, 20.3);
        assertThat(drawn(Traces.render(line))).isEqualTo(20);
    }

    /** More lines than one of the renderer's batches holds, each a pixel long. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aStippleRunsOnAlongAStripOnAnyNumberOfThreads(int threads) {
        int length = 1500;
        double[] points = IntStream.range(0, 2 * length + 2)
                .mapToDouble(i -> i % 2 == 0 ? i / 2 + 0.5 : 0.5)
                .toArray();
        Recording strip =
                Traces.of(Traces.pixels(length, 1) + "linestipple 3 1C47;" + Traces.draw("line-strip", points));
        int[] color = new Renderer(Config.DEFAULT, threads)
                .render(strip.replay(), frame -> {})
                .lastFrame()
                .color();
        for (int x = 0; x < length; x++) {
            assertThat(color[x] & 1).as("pixel %d", x).isEqualTo(0x1C47 >> (x / 3 % 16) & 1);
        }
    }

    @ParameterizedTest
    @EnumSource(ClipperMode.class)
    void aPolygonsOutlineIsItsLineLoopWhereverTheFrustumCutsIt(ClipperMode mode) {
        double[] corners = {-20.5, 10.5, 40.5, 5.5, 90.5, 40.5, 30.5, 55.5, 8.5, 44.5};
        Config design = Config.DEFAULT.with(GeometrySettings.CLIPPER_MODE, mode);
        Frame outline = Traces.render(
                Traces.of(FRAME + "polygonmode front-and-back line;" + Traces.draw("polygon", corners)), design);
        assertThat(outline.color())
                .isEqualTo(Traces.render(Traces.of(FRAME + Traces.draw("line-loop", corners)), design)
                        .color())
                .contains(-1);
    }

    /** The ramp gains 1/256 a pixel in a range of a half, and a unit is two steps of the buffer. */
    @ParameterizedTest
    @EnumSource(ClipperMode.class)
    void depthIsMappedToItsRangeAndThenOffset(ClipperMode mode) {
        String ramp = FRAME + "depth always;depthrange 0.75 0.25;polygonoffset 3 -100;"
                + "begin triangles;vertex 0 0 0;vertex 64 0 0.25;vertex 0 64 0;end";
        Frame frame = Traces.render(Traces.of(ramp), Config.DEFAULT.with(GeometrySettings.CLIPPER_MODE, mode));
        for (int x = 0; x < 60; x++) {
            assertThat((double) frame.depth()[x])
                    .isCloseTo(Math.scalb(0.75 - (x + 0.5) / 512 + 3.0 / 512, 24) - 200, within(1.0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16, 24, 32})
    void oneUnitOfOffsetWinsOverTheSameSurface(int depthBits) {
        String surface = "begin triangles;vertex 0 0 0.3;vertex 64 0 0.9;vertex 0 64 0.5;end;";
        String trace = FRAME + "depth less;" + surface + "polygonoffset 0 -1;color 0 0 0;" + surface;
        assertThat(drawn(Traces.render(trace, "precision.depth_bits=" + depthBits)))
                .isZero();
        assertThat(drawn(Traces.render(trace.replace("0 -1;color", "0 0;color"), "precision.depth_bits=" + depthBits)))
                .isPositive();
    }

    @Test
    void supersamplingKeepsAStippleInPixels() {
        String trace = FRAME + "polygonstipple F0F0FF01 0F0F00FE 00000003;" + Traces.layer(64, 64, 0);
        assertThat(Traces.render(trace, "pipeline.samples=4").color())
                .isEqualTo(Traces.render(trace).color())
                .contains(-1, 0xFF00_0000);
    }

    @Test
    void aLightThatIsTooCloseSaturatesByName() {
        String trace = "size 1 1;light 0 0 0 0.001 1 1 1 1;attenuation 0 0 0 1;" + Traces.draw("points", 0, 0);
        RenderResult result =
                new Renderer(Config.DEFAULT).render(Traces.of(trace).replay(), frame -> {});
        assertThat(result.lastFrame().color()).containsExactly(-1);
        assertThat(result.saturations()).extracting(Saturation::value).containsExactly("light intensity");
    }
}
