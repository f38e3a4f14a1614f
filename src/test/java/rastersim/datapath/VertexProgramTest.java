package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.testing.Traces;

/** What a vertex program reads and writes. The fragment programs' tests have the instructions that both share. */
class VertexProgramTest {
    private static String use(String body) {
        return "vertexprogram " + Traces.file(".vp", "!!ARBvp1.0\n" + body + "\nEND\n") + ";";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MOV r, vertex.normal                            | 0.2 0.4 0.6 1
        MOV r, vertex.attrib[6]                         | 0.8 0.6 0 1
        MUL r, vertex.color, 0.2                        | 0.6 0.2 0 0.2
        EXP r, {-1.25}.x                                | 0.25 0.75 0.420448 1
        LOG r, {-3}.x; MUL r, r, 0.5                    | 0.5 0.75 0.792481 0.5
        ARL a.x, {2.9}.x; MOV r, table[a.x - 1]         | 0.4 0.4 0.4 0.4
        ARL a.x, {-0.5}.x; MOV r, table[a.x + 3]        | 0.6 0.6 0.6 0.6
        ARL a.x, {3}.x; ADD r, table[a.x], 0.2          | 0.2 0.2 0.2 0.2
        """)
    void aResultIsWhatTheSpecificationSays(String body, String expected) {
        String program = use("OPTION ARB_position_invariant; TEMP r; ADDRESS a; PARAM table[] = {0.2, 0.4, 0.6};" + body
                + "; MOV result.color, r;");
        int argb = Traces.render("size 1 1;normal 0.2 0.4 0.6;attribute 6 0.8 0.6;color 3 1 0;" + program
                        + Traces.draw("points", 0, 0))
                .color()[0];
        String[] channels = expected.split(" ");
        for (int i = 0; i < 4; i++) {
            assertThat((double) (Integer.rotateLeft(argb, 8 * (i + 2)) & 0xFF))
                    .isCloseTo(255 * Double.parseDouble(channels[i]), within(0.51));
        }
    }

    /** The view is so far from the model's origin that the driver moves it. */
    @Test
    void anInvariantProgramMeetsTheFixedFunctionsDepthAndSeesTheModelsOwnPositions() {
        String triangle = "begin triangles;vertex 49999 -1 0;vertex 50002 -1 0.7;vertex 49999 3 -0.4;end;";
        String first = "size 32 32;matrix projection;perspective 40 1 1 9;matrix modelview;translate -50000 0 -3;"
                + "depth less;" + triangle;
        String second =
                "depth equal;" + use("OPTION ARB_position_invariant; MUL result.color, vertex.position.x, 0.000012;");
        int[] expected = IntStream.of(Traces.render(first).color())
                .map(argb -> argb == -1 ? 0x9999_9999 : argb)
                .toArray();
        assertThat(Traces.render(first + second + triangle).color())
                .isEqualTo(expected)
                .contains(0x9999_9999);
    }

    @Test
    void boundingBoxesDoNotCullWhatAProgramMovesIntoView() {
        String trace = "size 1 1;" + use("MOV result.position, {0, 0, 0, 1}; MOV result.color, 1;")
                + Traces.draw("points", 9, 9);
        assertThat(Traces.run(trace, "command.culling=clusters").lastFrame().color())
                .containsExactly(-1);
    }
}
