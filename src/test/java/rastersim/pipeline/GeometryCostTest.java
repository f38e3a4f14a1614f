package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.datapath.layout.VertexLayout;
import rastersim.input.BadInputException;
import rastersim.testing.Traces;

/** What each feature of the geometry stages costs, in cycles and in bits. */
class GeometryCostTest {
    private static final String FRAME = Traces.pixels(64, 64);
    private static final String LIGHT = "light 0 1 1 1 1 1 1 1";
    private static final String TEXTURE = "texture " + Traces.texture(1, -1);
    private static final int END_OF_FRAME = 1;

    private static String trace(String state, String kind) {
        String text = state.replace("LIGHT", LIGHT).replace("TEXTURE", TEXTURE);
        return FRAME + text + ";" + Traces.draw(kind, 10, 10, 50, 30, 10, 50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        color 1 1 1                                              | triangles | 1
        LIGHT; light 3 0 0 1 0 1 1 1                             | triangles | 3
        LIGHT; attenuation 0 1 1 0                               | triangles | 3
        LIGHT; spot 0 0 0 -1 30 2                                | triangles | 3
        LIGHT; lightmodel local-viewer on                        | triangles | 3
        LIGHT; lightmodel two-sided on                           | triangles | 3
        LIGHT; lightmodel two-sided on; cull back                | triangles | 2
        LIGHT; lightmodel two-sided on                           | points    | 2
        TEXTURE; texgen s eye-linear; texgen t object-linear     | triangles | 2
        TEXTURE; texgen s sphere-map; matrix texture; scale 2 2 2 | triangles | 4
        texgen s sphere-map; matrix texture; scale 2 2 2         | triangles | 1
        pointattenuation 1 1 0                                   | points    | 3
        pointattenuation 1 1 0                                   | triangles | 1
        """)
    void aVertexTakesTheIntervalForEachPass(String state, String kind, int passes) {
        RunResult result = Traces.run(trace(state, kind), "vertex.interval=7");
        assertThat(Traces.stage(result, "vertex").busy()).isEqualTo(3 * passes * 7 + END_OF_FRAME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        depthrange 0.5 0.2                                        | triangles  | 1 | 0
        polygonoffset 1 1                                         | triangles  | 1 | 1
        polygonoffset 1 1                                         | line-strip | 2 | 0
        linesmooth on                                             | line-strip | 2 | 2
        polygonmode front-and-back point                          | triangles  | 3 | 0
        polygonmode front-and-back line; cull front-and-back      | triangles  | 1 | 0
        polygonmode front-and-back line; polygonoffset 1 1; linesmooth on | triangles | 3 | 6
        """)
    void setupTakesItsIntervalForEachShapeAndExtraCyclesForEachStep(String state, String kind, int shapes, int steps) {
        RunResult result = Traces.run(trace(state, kind), "setup.interval=11", "setup.extra_cycles=5");
        assertThat(Traces.stage(result, "setup").busy()).isEqualTo(11 * shapes + 5 * steps + END_OF_FRAME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LIGHT                              | triangles | vertex.lights=0
        TEXTURE; uv 1 1                    | triangles | vertex.coordinates=1
        LIGHT; lightmodel two-sided on     | triangles | vertex.two_sided=false
        pointattenuation 1 1 0             | points    | vertex.point_size=false
        polygonmode back line              | triangles | setup.outlines=false
        linesmooth on                      | lines     | setup.smooth=false
        pointsmooth on                     | points    | setup.smooth=false
        linestipple 1 00FF                 | lines     | setup.stipple=false
        polygonstipple 00FF00FF            | triangles | setup.stipple=false
        """)
    void aDrawThatNeedsWhatTheDesignLacksIsToldTheSetting(String state, String kind, String setting) {
        assertThatThrownBy(() -> Traces.render(trace(state, kind), setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(setting.split("=")[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"MOV result.position, {0, 0, 0, 1} | 0 | 3", "OPTION ARB_position_invariant | 1 | 2"})
    void aProgramTakesItsCyclesForEachInstruction(String first, int passes, int instructions) {
        String state = LIGHT + ";vertexprogram " + program(first);
        RunResult result = Traces.run(trace(state, "triangles"), "vertex.interval=7", "vertex.instruction_cycles=4");
        assertThat(Traces.stage(result, "vertex").busy()).isEqualTo(3 * (passes * 7 + instructions * 4) + END_OF_FRAME);
    }

    @ParameterizedTest
    @CsvSource({"vertex.program_instructions,2", "vertex.program_constants,1", "vertex.program_temporaries,1"})
    void aProgramJustFitsOrIsToldTheSetting(String key, int needed) {
        String trace = trace("vertexprogram " + program("OPTION ARB_position_invariant"), "triangles");
        assertThat(Traces.render(trace, key + "=" + needed).color()).contains(-1);
        assertThatThrownBy(() -> Traces.render(trace, key + "=" + (needed - 1))).hasMessageContaining("raise " + key);
    }

    private static String program(String first) {
        return Traces.file(".vp", "!!ARBvp1.0\n" + first + "; TEMP t; MOV t, 1; MOV result.color, t; END");
    }

    @Test
    void stateThatADrawsPrimitivesDoNotUseNeedsNoHardware() {
        String unused = "linesmooth on;linestipple 1 00FF;pointsmooth on;"
                + "pointattenuation 1 1 0;polygonmode back line;cull back;front cw";
        Frame frame = Traces.render(
                trace(unused, "triangles"),
                "setup.smooth=false",
                "setup.stipple=false",
                "setup.outlines=false",
                "vertex.point_size=false");
        assertThat(frame.color())
                .isEqualTo(Traces.render(trace("color 1 1 1", "triangles")).color())
                .contains(-1);
    }

    /** Channels have 17 bits and coordinates 40. */
    @ParameterizedTest
    @CsvSource({
        "vertex.two_sided=false,119",
        "vertex.secondary_color=false,102",
        "vertex.point_size=false,16",
        "vertex.coordinates=15,80"
    })
    void aVertexHasOnlyTheBitsOfWhatTheDesignHas(String setting, int saved) {
        assertThat(new VertexLayout(Config.DEFAULT).vertexBits()
                        - new VertexLayout(Traces.design(setting)).vertexBits())
                .isEqualTo(saved);
    }
}
