package rastersim.datapath.fragment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.datapath.RenderResult;
import rastersim.datapath.Renderer;
import rastersim.fixed.Saturation;
import rastersim.testing.Traces;

/** Very small and very large values in fragment programs. */
class ProgramRangeTest {
    private static final String NORMALISE = "DP3 t.w, t, t; RSQ t.w, t.w; MUL result.color.xyz, t, t.w;";

    private static RenderResult render(String state, String body) {
        String program = Traces.file(".fp", "!!ARBfp1.0\nTEMP t;" + body + "\nEND\n");
        Recording trace = Traces.of("size 1 1;program " + program + ";" + state + Traces.draw("points", 0, 0));
        return new Renderer(Config.DEFAULT).render(trace.replay(), frame -> {});
    }

    /** (2, 3, 6) is 7 long, so its direction is 73, 109 and 219 of 255. */
    private static void assertDirection(RenderResult result) {
        int color = result.lastFrame().color()[0];
        assertThat(color >> 16 & 0xFF).isBetween(72, 74);
        assertThat(color >> 8 & 0xFF).isBetween(108, 110);
        assertThat(color & 0xFF).isBetween(218, 220);
        assertThat(result.saturations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1, 1e-2, 1e-4, 1e-5, 3e-6})
    void aVectorOfAnyUsualLengthCanBeNormalised(double scale) {
        assertDirection(render("", "MUL t.xyz, {2, 3, 6}, " + scale + ";" + NORMALISE));
    }

    @Test
    void aShortInterpolatedNormalCanBeNormalised() {
        assertDirection(render("normal 0.0002 0.0003 0.0006;", "MOV t, fragment.texcoord[1];" + NORMALISE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MUL t.xyz, {2, 3, 6}, 1e-8;" + NORMALISE + "|program register",
                "MUL t.xyz, {2, 3, 6}, 1000;" + NORMALISE + "|program register",
                "MOV t, 500000; DP4 result.color, t, t;|program register",
                "TXP result.color, {1000, 0, 0, 0.0001}, texture[0], 2D;|texture coordinate"
            })
    void aResultThatLeavesItsFormatIsCountedByName(String body, String name) {
        assertThat(render("texture " + Traces.texture(1, -1) + ";", body).saturations())
                .extracting(Saturation::value)
                .containsExactly(name);
    }
}
