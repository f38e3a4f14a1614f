package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.design;
import static rastersim.testing.Traces.pixels;
import static rastersim.testing.Traces.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.Config;
import rastersim.testing.RandomDesign;
import rastersim.testing.Traces;

/** What a vertex gives depends on that vertex and the state, and not on its draw, its distance or its units. */
class VertexInvarianceTest {
    private static final List<String> CLIPPERS = List.of("frustum", "guard-band", "homogeneous");
    private static final String TEXTURE =
            Traces.texture(4, new Random(1).ints(16).toArray());
    private static final String HALF_UV = Traces.file(
            ".fp", "!!ARBfp1.0\nTEMP t; MUL t, fragment.texcoord[0], 0.5; TEX result.color, t, texture[0], 2D;\nEND\n");
    private static final int BLACK = 0xFF00_0000;

    static IntStream seeds() {
        return IntStream.range(0, 45);
    }

    private static String numbers(Random random, int count, DoubleUnaryOperator map) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) text.append(' ').append(map.applyAsDouble(2 * random.nextDouble() - 1));
        return text.toString();
    }

    private static String primitive(Random random, int corners, double uv, DoubleUnaryOperator position) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < corners; i++) {
            text.append("color" + numbers(random, 3, it -> it + 1) + ";normal" + numbers(random, 3, it -> it));
            text.append(";uv" + numbers(random, 2, it -> uv + it) + ";vertex" + numbers(random, 3, position) + ";");
        }
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingADrawOrAddingFarGeometryChangesNoPixelOrDepth(int seed) {
        Random random = new Random(seed * 7919L);
        Config config = Traces.change(
                seed % 2 == 0 ? Config.DEFAULT : RandomDesign.datapath(random),
                "clipper.mode=" + CLIPPERS.get(seed % 3));
        double offset = seed % 5 < 3 ? 0 : Math.pow(10, random.nextInt(10));
        String state = "size 48 40;depth less;texture " + TEXTURE + (seed % 4 == 0 ? " mirror;program " + HALF_UV : "")
                + ";matrix projection;" + (seed % 7 < 5 ? "perspective 60 1.2 0.3 90" : "ortho -2 2 -2 2 0.3 9")
                + ";matrix modelview;light 0 1 2 3 1 1 1 1;clipplane 0 1 0.2 0 1.5;"
                + "translate 0 0 -3;rotate 17 1 2 3;translate"
                + (" " + -offset).repeat(3) + ";";
        int corners = seed % 9 == 0 ? 2 : 3;
        String begin = corners == 2 ? "begin lines;" : "begin triangles;";
        List<String> primitives = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            double reach = i % 4 == 0 ? 60 : 1.5;
            primitives.add(primitive(random, corners, i % 3 * 40_000, it -> offset + reach * it));
        }
        Frame whole = render(Traces.of(state + begin + String.join("", primitives) + "end"), config);
        assertThat(Arrays.stream(whole.depth()).distinct().count()).isGreaterThan(1);

        String split = String.join("end;" + begin, primitives);
        double distance = Math.pow(10, 12 + random.nextInt(25));
        primitives.add(random.nextInt(16), primitive(random, corners, -3e5, it -> distance * (3 + it)));
        for (String other : List.of(split, String.join("", primitives))) {
            Frame frame = render(Traces.of(state + begin + other + "end"), config);
            assertThat(frame.color()).isEqualTo(whole.color());
            assertThat(frame.depth()).isEqualTo(whole.depth());
        }
    }

    /** A lit scene that is cut by a user plane and by the frustum, in units of a size and moved by an offset. */
    private static String scene(boolean perspective, double size, double offset) {
        StringBuilder text = new StringBuilder("size 96 96;depth less;matrix projection;");
        text.append(
                perspective
                        ? "perspective 50 1 " + size + " " + 50 * size
                        : "ortho " + (-size + " " + size + " ").repeat(2) + "0 " + 9 * size);
        DoubleUnaryOperator place = it -> offset + size * it;
        String centre = (" " + offset).repeat(3);
        String eye = " " + place.applyAsDouble(1) + " " + place.applyAsDouble(2) + " " + place.applyAsDouble(2);
        text.append(";matrix modelview;lookat" + eye + centre + " 0 1 0;light 0" + eye + " 1 1 1 1;");
        text.append("clipplane 0 1 0 0 " + (0.75 * size - offset) + ";begin triangles;");
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            text.append(primitive(random, 3, 0, it -> place.applyAsDouble(Math.rint(it * 100) / 64)));
        }
        return text + "end";
    }

    @ParameterizedTest
    @CsvSource({"1, 1e4", "1, -1e9", "1e-6, 100", "1e-20, 0", "1e20, 1e25", "1e-60, 0", "1e36, 0"})
    void aSceneLooksTheSameAtAnySizeAndPlace(double size, double offset) {
        for (int i = 0; i < 6; i++) {
            Config config =
                    design("clipper.mode=" + CLIPPERS.get(i % 3), "command.culling=clusters", "command.cluster_size=1");
            Frame plain = render(Traces.of(scene(i < 3, 1, 0)), config);
            Frame moved =
                    Traces.run(Traces.of(scene(i < 3, size, offset)), config).lastFrame();
            assertThat(Arrays.stream(plain.color()).filter(it -> it != BLACK)).hasSizeGreaterThan(3000);
            long different = IntStream.range(0, plain.color().length)
                    .filter(at -> Math.abs((plain.color()[at] & 0xFF) - (moved.color()[at] & 0xFF)) > 1
                            || Math.abs(plain.depth()[at] - moved.depth()[at]) > 4096)
                    .count();
            assertThat(different).isLessThan(10);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"frustum", "guard-band", "homogeneous"})
    void aTriangleWithOneVeryFarVertexIsABand(String clipper) {
        String band = "color 1 0 0;begin triangles;vertex 2 2 0.25;vertex 2 6 0.25;color 0 1 0;vertex 1e20 4 0.25;end";
        Frame frame = render(Traces.of(pixels(8, 8) + "depth less;" + band), design("clipper.mode=" + clipper));
        for (int at = 0; at < 64; at++) {
            boolean inside = at % 8 >= 2 && at / 8 >= 2 && at / 8 < 6;
            assertThat(frame.color()[at]).isEqualTo(inside ? 0xFFFF_0000 : BLACK);
            assertThat(frame.depth()[at]).isEqualTo(inside ? 1 << 22 : (1 << 24) - 1);
        }
    }

    @Test
    void layersAtOneDepthMeetDepthEqualHoweverFarTheyReach() {
        for (double z : new Random(3).doubles(40).toArray()) {
            String small = "begin triangles;vertex 0 0 Z;vertex 15 0 Z;vertex 0 13 Z;end;";
            String large = "begin triangles;vertex -300 -7 Z;vertex 401 -9 Z;vertex 3 377 Z;end;";
            String trace = pixels(6, 6) + "depth less;" + small + "depth equal;color 0 0 1;" + large;
            assertThat(render(trace.replace("Z", "" + z)).color()).containsOnly(0xFF00_00FF);
        }
    }

    @ParameterizedTest
    @CsvSource({"repeat, 3001", "repeat, -500000", "mirror, 70002", "mirror;program, -400004"})
    void textureCoordinatesFarFromZeroRepeat(String mode, int offset) {
        String state = pixels(16, 16) + "texture " + TEXTURE + " " + mode + (mode.contains(";") ? " " + HALF_UV : "");
        String draw = ";begin triangles;uv %d %d;vertex 0 0;uv %d %2$d;vertex 32 0;uv %1$d %3$d;vertex 0 32;end";
        assertThat(render(state + draw.formatted(offset, offset, offset + 4)).color())
                .isEqualTo(render(state + draw.formatted(0, 0, 4)).color());
    }

    @Test
    void aColourIsClampedAfterLightingOrAtOnceWithoutIt() {
        String point = "color 2 3 -1;begin points;vertex 0 0;end";
        assertThat(render("size 1 1;ambient 0 0 0;light 0 0 0 1 0 .2 .2 -.2;" + point)
                        .color())
                .containsExactly(0xFF66_9933);
        assertThat(render("size 1 1;" + point).color()).containsExactly(0xFFFF_FF00);
    }
}
