package rastersim.workload.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rastersim.command.Draw;
import rastersim.command.Geometry;
import rastersim.command.Matrix;
import rastersim.command.Origin;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.testing.Traces;
import rastersim.workload.FileFixture;

class DriverTest extends FileFixture {
    /** A row of the matrix times a vertex's position, in the host's numbers again. */
    private static double product(Matrix matrix, int row, Geometry geometry, int vertex) {
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += Math.scalb((double) matrix.coefficients()[4 * row + i], matrix.exponents()[i] - 30)
                    * Traces.value(geometry, Slots.POSITION, vertex)[i];
        }
        return sum;
    }

    private static double[] clip(Draw draw, int vertex) {
        return IntStream.range(0, 4)
                .mapToDouble(row -> product(draw.vertex().transform(), row, draw.geometry(), vertex))
                .toArray();
    }

    @Test
    void positionsOnABinaryGridStayExactFarFromTheOrigin() {
        Draw draw = draws(trace("translate -1e9 0 0; begin lines; "
                        + "vertex 1000000000.25 -3 7; vertex 1000000001.5 100.125 7; end"))
                .get(0);
        assertThat(clip(draw, 0)).containsExactly(0.25, -3, 7, 1);
        assertThat(clip(draw, 1)).containsExactly(1.5, 100.125, 7, 1);
    }

    @Test
    void anExplicitWIsKept() {
        Draw draw = draws(trace("translate 1 0 0; begin lines; vertex 2 4 6 8; vertex 1 0 0 -0.5; end"))
                .get(0);
        assertThat(clip(draw, 0)).containsExactly(10, 4, 6, 8);
        assertThat(clip(draw, 1)).containsExactly(0.5, 0, 0, -0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "rotate 90 0 0 5, -2 1 3 1",
        "translate 1 0 0; scale 2 3 4, 3 6 12 1",
        "oblique 1 2, 4 8 3 1",
        "multiply 0 0 0 9 1 0 0 0 0 1 0 0 0 0 1 0, 9 1 2 3",
        "lookat 5 0 0 0 0 0 0 1 0, -3 2 -4 1",
        "ortho 0 4 0 2 0 -6, -0.5 1 0 1",
        "frustum -1 1 -2 2 1 3, 1 1 -9 -3",
        "perspective 90 2 1 3, 0.5 2 -9 -3",
        "scale 7 7 7; identity; push; scale 5 5 5; pop, 1 2 3 1"
    })
    void matricesAreOpenGls(String lines, String expected) {
        Draw draw = draws(trace(lines + "; begin points; vertex 1 2 3; end")).get(0);
        assertThat(clip(draw, 0))
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-7));
    }

    @Test
    void aPointLightIsPlacedByTheModelviewOfItsTime() {
        Draw draw = draws(trace("translate 0 0 5; light 3 2 0 0 2 1 1 1; identity; "
                        + "begin lines; vertex 0 1 0; vertex 4 4 4; end"))
                .get(0);
        Matrix toLight = draw.vertex().lighting().lights().get(0).toLight();
        assertThat(IntStream.range(0, 3).mapToDouble(row -> product(toLight, row, draw.geometry(), 0)))
                .containsExactly(1.0, -1.0, 5.0);
    }

    @Test
    void attributesAreSentAsTheyAreWithoutComponentsThatAreTheDefaults() {
        String second = "color 1 1 1; uv 1 0; normal 0 1 0; vertex 0 0; end";
        Geometry point = draws(trace("color 2 -1 0.5; uv 1e9 0; normal 0 -3 0; begin points; vertex 0 0; " + second))
                .get(0)
                .geometry();
        assertThat(Traces.value(point, Slots.COLOR, 0)).containsExactly(2, -1, 0.5, 1);
        assertThat(Traces.value(point, Slots.TEX_COORD, 0)).containsExactly(1e9, 0, 0, 1);
        assertThat(Traces.value(point, Slots.NORMAL, 0)).containsExactly(0, -3, 0, 1);
        assertThat(point.attributes()[Slots.TEX_COORD].size()).isEqualTo(1);
    }

    @Test
    void aModelIsQuantisedOnceWhileTheViewStaysNearItsOrigin() {
        write("m.obj", "v 0.1 0.2 0.3; v 0.7 0 0; v 900 1 1; usemtl a; l 1 2; usemtl b; l 1 3");
        String between = "begin points; vertex 0 0; end; translate 1 0.5 0; rotate 40 1 2 3; ";
        List<Geometry> sent = draws(trace("mesh m.obj; " + between + "mesh ./m.obj")).stream()
                .map(Draw::geometry)
                .toList();
        assertThat(sent).extracting(Geometry::id).containsExactly(0, 1, 2, 0, 1);
        assertThat(sent.get(3).positions()).isSameAs(sent.get(0).positions());
    }

    @ParameterizedTest
    @EnumSource
    void aLongBlockIsSplitIntoDrawsOfTheSamePrimitives(Topology topology) {
        int count = 2 * Batch.MAX_VERTICES + 6;
        Driver driver = new Driver(null);
        Batch batch = driver.begin(new Origin("long", 0), topology);
        for (int i = 0; i < count; i++) batch.set(Slots.POSITION, i, 0, 0, 1);
        batch.end();
        IntStream.Builder sent = IntStream.builder();
        int corners = topology.corners();
        assertThat(driver.queue).hasSize(3);
        for (Draw draw : draws(new Recording(new Size(1, 1), List.copyOf(driver.queue)))) {
            Geometry geometry = draw.geometry();
            for (int i = 0; i < corners * geometry.primitiveCount(); i++) {
                sent.add((int)
                        product(draw.vertex().transform(), 0, geometry, geometry.vertex(i / corners, i % corners)));
            }
        }
        int[] expected = IntStream.range(0, corners * topology.primitives(count))
                .map(i -> topology.element(i / corners, i % corners, count))
                .toArray();
        assertThat(Arrays.mismatch(sent.build().toArray(), expected)).isEqualTo(-1);
    }
}
