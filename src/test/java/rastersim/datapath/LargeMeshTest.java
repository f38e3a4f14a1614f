package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.testing.Traces;

/** The host remembers a large mesh's shaded vertices, which must not show. */
class LargeMeshTest {
    private static final int SIDE = 40;

    /** The rows of a wavy sheet from one to before another, with its faces in a random order. */
    private static String sheet(int firstRow, int endRow) {
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i < SIDE * SIDE; i++) {
            double wave = StrictMath.sin(i);
            obj.append("v " + i % SIDE + " " + i / SIDE + " " + 0.3 * wave + "\nvn " + wave + " 0.5 1\nvt " + wave + " "
                    + i / 99.0 + "\n");
        }
        List<String> faces = new ArrayList<>();
        for (int i = firstRow * SIDE + 1; i <= endRow * SIDE; i++) {
            if (i % SIDE != 0) {
                faces.add("f %1$d/%1$d/%1$d %2$d/%2$d/%2$d %3$d/%3$d/%3$d\n".formatted(i, i + 1, i + SIDE));
            }
        }
        Collections.shuffle(faces, new Random(1));
        return "mesh " + Traces.file(".obj", obj + String.join("", faces)) + ";";
    }

    @ParameterizedTest
    @ValueSource(strings = {"color 1 0.5 0.2 0.7", "specular 1 1 1 3;lightmodel separate-specular on", "fog exp 0.1"})
    void aLargeMeshLooksTheSameAsItsHalves(String more) {
        String state = "size 120 120;matrix projection;ortho 0 40 0 40 -9 9;matrix modelview;depth less;"
                + "light 0 9 9 9 1 1 1 1;texture "
                + Traces.texture(4, new Random(1).ints(16).toArray()) + ";" + more + ";";
        String whole = sheet(0, SIDE - 1);
        String halves = sheet(0, SIDE / 2) + sheet(SIDE / 2, SIDE - 1);
        String moved = "translate 0.4 0.4 0.1;";
        Frame expected = Traces.render(state + halves + moved + halves);
        String trace = state + whole + moved + whole;
        for (Frame frame : List.of(Traces.run(trace).lastFrame(), Traces.render(trace))) {
            assertThat(frame.color()).isEqualTo(expected.color());
            assertThat(frame.depth()).isEqualTo(expected.depth());
        }
    }
}
