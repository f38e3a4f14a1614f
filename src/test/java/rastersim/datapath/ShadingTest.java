package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.layer;
import static rastersim.testing.Traces.pixels;
import static rastersim.testing.Traces.render;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rastersim.command.Draw;
import rastersim.command.Recording;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.output.Blender;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturation;
import rastersim.testing.Traces;

/** Colours and depths against values worked out in floating point. */
class ShadingTest {
    private static final Recording OVER =
            Traces.of("size 1 1;blend src-alpha one-minus-src-alpha;" + draw("points", 0, 0));

    private static int[] rgba(int argb) {
        return new int[] {argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF, argb >>> 24};
    }

    private static void assertColor(int argb, double... expected) {
        for (int i = 0; i < expected.length; i++) {
            assertThat((double) rgba(argb)[i]).as("channel %d", i).isCloseTo(255 * expected[i], within(0.51));
        }
    }

    /** A floor one unit below the eye, from behind it to 10 ahead; the row of a sample gives its distance. */
    @ParameterizedTest
    @EnumSource(ClipperMode.class)
    void colourAndDepthArePerspectiveCorrect(ClipperMode mode) {
        String trace = "size 8 128;matrix projection;frustum -1 1 -1 1 1 9;matrix modelview;depth less;"
                + "begin triangles;color 0 0 0;vertex 0 -1 2;color 1 0 0;vertex -400 -1 -8;vertex 400 -1 -8;end";
        Frame frame = render(
                Traces.of(trace),
                Traces.design("precision.subpixel_bits=16").with(GeometrySettings.CLIPPER_MODE, mode));
        for (int row = 73; row < 128; row++) {
            double distance = 64 / (row + 0.5 - 64);
            assertColor(frame.color()[8 * row + 3], (distance + 2) / 10, 0, 0);
            assertThat(Math.scalb((double) frame.depth()[8 * row + 3], -24))
                    .isCloseTo(9.0 / 8 * (1 - 1 / distance), within(2e-5));
        }
    }

    @Test
    void aVertexIsLitByAmbientLambertAndBlinnPhong() {
        String trace = "size 1 1;ambient 0.1 0.1 0.1;specular 0 0 0.5 8;light 0 0 3 4 1 1 0.5 1;light 5 0 0 -1 0 1 1 1;"
                + "color 0.5 0.5 0.5 0.25;normal 0 0 7;" + draw("points", 0, 0);
        double highlight = Math.pow(1.8 / Math.hypot(0.6, 1.8), 8);
        assertColor(render(trace).color()[0], 0.05 + 0.4, 0.05 + 0.2, 0.05 + 0.4 + 0.5 * highlight, 0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ABS r, {-0.25, 0.5, -1, 0}                         | 0.25 0.5 1 0
            ADD r, a, b.wzyx                                   | 0.3 0.6 0.9 1
            SUB r, a, -b                                       | 0.7 0.7 0.8 0.9
            MUL r, a, b                                        | 0.1 0.12 0.12 0.08
            MAD r, a, b, 0.5                                   | 0.6 0.62 0.62 0.58
            LRP r, a, b, 1                                     | 0.9 0.72 0.52 0.28
            MIN r, a, b                                        | 0.2 0.3 0.2 0.1
            MAX r, a, b                                        | 0.5 0.4 0.6 0.8
            SLT r, a, {0.2, 1, 0, 1}                           | 0 1 0 1
            SGE r, a, {0.2, 1, 0, 1}                           | 1 0 1 0
            CMP r, {-1, 0, 1, -0.01}, a, b                     | 0.2 0.3 0.2 0.8
            FLR r, {-0.5, 0.5, 1.5, -3}; MUL r, r, -0.25       | 0.25 0 0 0.75
            FRC r, {-0.25, 3.4, 1, 100.125}                    | 0.75 0.4 0 0.125
            DP3 r, a, b                                        | 0.34 0.34 0.34 0.34
            DP4 r, a, b                                        | 0.42 0.42 0.42 0.42
            DPH r, a, b                                        | 0.44 0.44 0.44 0.44
            XPD r.xyz, a, b; ABS r, r                          | 0.1 0.26 0.14 0
            DST r, a, b                                        | 1 0.12 0.6 0.1
            RCP r, {-2.5}.x; MOV r, -r                         | 0.4 0.4 0.4 0.4
            RSQ r, {-6.25}.x                                   | 0.4 0.4 0.4 0.4
            EX2 r, {-1.5}.x                                    | 0.353553 0.353553 0.353553 0.353553
            LG2 r, {1.5}.x                                     | 0.584963 0.584963 0.584963 0.584963
            POW r, a.w, {7}.x                                  | 0.209715 0.209715 0.209715 0.209715
            SIN r.x, {8}.x; COS r.y, {-5}.x                    | 0.989358 0.283662 0 0
            SCS r.xy, b.x                                      | 0.877583 0.479426 0 0
            LIT r, {0.5, 0.8, 0, 2}                            | 1 0.5 0.64 1
            LIT r, {-0.5, 0.8, 0, 2}                           | 1 0 0 1
            SWZ r, a, 1, -x, 0, z; ABS r, r                    | 1 0.2 0 0.6
            MUL_SAT r, a, 3; MUL r, r, 0.5                     | 0.3 0.5 0.5 0.5
            MOV r, a; MOV r.xy, r.yxzw                         | 0.4 0.2 0.6 0.8
            MOV r, fragment.position                           | 0.5 0.5 0.25 1
            """)
    void eachInstructionComputesWhatTheSpecificationSays(String body, String expected) {
        String program = Traces.file(
                ".fp",
                "!!ARBfp1.0\nPARAM a = {0.2, 0.4, 0.6, 0.8};\nPARAM b = {0.5, 0.3, 0.2, 0.1};\nTEMP r;\n" + body
                        + ";\nMOV result.color, r;\nEND\n");
        for (int bits : new int[] {19, 20}) {
            int color = render(
                            pixels(1, 1) + "program " + program + ";" + layer(1, 1, 0.25),
                            "precision.program_bits=" + bits)
                    .color()[0];
            assertColor(
                    color,
                    Stream.of(expected.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
    }

    /** Two texels, of red 0 and 200, at u = -0.125 to 1.875 in steps of a half. */
    @ParameterizedTest
    @CsvSource({
        "nearest repeat, 200 0 200 0 200", "nearest clamp, 0 0 200 200 200", "nearest mirror, 0 0 200 200 0",
        "bilinear repeat, 150 50 150 50 150", "bilinear clamp, 0 50 200 200 200", "bilinear mirror, 0 50 200 150 0"
    })
    void texturesFilterAndWrap(String sampler, String reds) {
        String trace = pixels(5, 1) + "texture " + Traces.texture(2, 0xFF00_0000, 0xFFC8_0000) + " " + sampler
                + ";begin triangle-fan;uv -0.375 0;vertex 0 1;vertex 0 0;uv 2.125 0;vertex 5 0;vertex 5 1;end";
        assertThat(Arrays.stream(render(trace).color()).mapToObj(it -> "" + rgba(it)[0]))
                .containsExactly(reds.split(" "));
    }

    /**
     * A 2x2 checker is grey at level 1. Each pixel is at the centre of its black texel, 2^level texels from the next.
     */
    @ParameterizedTest
    @CsvSource({"-1, 0", "0, 0", "0.25, 25", "0.5, 50", "1, 100", "5, 100"})
    void theMipmapLevelFollowsTheQuadsDifferences(double level, int red) {
        double step = Math.pow(2, level) / 2;
        String trace = pixels(1, 1) + "texture " + Traces.texture(2, 0xFFC8_0000, 0xFF00_0000, 0xFF00_0000, 0xFFC8_0000)
                + " trilinear;begin triangle-fan;uv " + (0.25 - step / 2) + " 0.25;vertex 0 1;vertex 0 0;uv "
                + (0.25 + step / 2) + " 0.25;vertex 1 0;vertex 1 1;end";
        assertThat(rgba(render(trace).color()[0])[0]).isCloseTo(red, within(1));
    }

    @Property(seed = "1", tries = 2000)
    void blendingRoundsEachChannelsExactSum(@ForAll long seed, @ForAll Rounding rounding) {
        Random random = new Random(seed);
        int source = random.nextInt();
        int destination = random.nextInt();
        Config config = Traces.design("precision.rounding=" + rounding);
        Precision precision = new Precision(config);
        Framebuffer target = new Framebuffer(OVER.size(), config, precision);
        target.clearColor(destination);
        Quad quad = new Quad();
        quad.state = new DrawDecoder(config, precision, target)
                .decode((Draw) OVER.commands().get(0));
        quad.mask = 1;
        quad.color[0] = source;
        new Blender(target, precision).write(quad);
        for (int i = 0; i < 4; i++) {
            double exact = (rgba(source)[i] * (source >>> 24) + rgba(destination)[i] * (~source >>> 24)) / 255.0;
            assertThat(rgba(target.color[0])[i])
                    .isEqualTo(rounding == Rounding.NEAREST ? Math.round(exact) : (long) exact);
        }
    }

    @Test
    void fourSamplesAreAveraged() {
        String trace = pixels(1, 1) + "color 0.8 0.4 0;" + draw("triangles", 0, 0, 1.1, 0, 0, 1.1);
        assertColor(render(trace, "pipeline.samples=4").color()[0], 0.6, 0.3, 0);
    }

    @Test
    void anRgb565BufferKeepsFiveSixAndFiveBitsAndNoAlpha() {
        String trace = pixels(1, 1) + "color 0.4 0.4 1 0;" + layer(1, 1, 0);
        assertThat(rgba(render(trace, "precision.color_format=rgb565").color()[0]))
                .containsExactly(0b01100_011, 0b011001_01, 255, 255);
    }

    @Test
    void tooFewDepthBitsCannotTellCloseLayersApart() {
        Recording layers = Traces.of(
                pixels(1, 1) + "depth less;color 1 0 0;" + layer(1, 1, 0.501) + "color 0 1 0;" + layer(1, 1, 0.5));
        assertColor(render(layers, Traces.design("precision.depth_bits=8")).color()[0], 1, 0, 0);
        assertColor(render(layers, Traces.design("precision.depth_bits=32")).color()[0], 0, 1, 0);
    }

    @Test
    void saturationsAreCountedAlikeOnAnyNumberOfThreads() {
        String program = Traces.file(".fp", "!!ARBfp1.0\nMUL result.color, fragment.texcoord[0], 1e9;\nEND\n");
        Recording fan = Traces.of(pixels(64, 64) + "uv 1e6 0;program " + program + ";"
                + draw("triangle-fan", new Random(1).doubles(4000, 0, 64).toArray()));
        List<Saturation> alone = new Renderer(Config.DEFAULT, 1)
                .render(fan.replay(), frame -> {})
                .saturations();
        assertThat(alone).extracting(Saturation::value).contains("program register", "texture coordinate");
        assertThat(new Renderer(Config.DEFAULT, 3)
                        .render(fan.replay(), frame -> {})
                        .saturations())
                .isEqualTo(alone);
    }

    @Test
    void aProgramSeesTheTrueInverseOfATinyW() {
        String program =
                Traces.file(".fp", "!!ARBfp1.0\nMUL result.color, fragment.position.w, 0.000030517578125;\nEND\n");
        String trace = "size 1 1;program " + program + ";begin points;vertex 0 0 0 0.00005;end";
        assertColor(render(trace).color()[0], 20_000 / 32_768.0);
    }

    @Test
    void aSaturationIsReportedByNameWithTheFirstPrimitive() {
        String trace = pixels(4, 4) + draw("points", 1, 1, 2, 2) + "uv 1e6 0;texture " + Traces.texture(1, -1) + ";"
                + draw("points", 1, 1, 2, 2);
        assertThat(Traces.run(trace).saturations()).containsExactly(new Saturation("texture coordinate", 2, 2));
    }
}
