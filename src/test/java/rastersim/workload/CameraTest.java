package rastersim.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.EndFrame;
import rastersim.command.Geometry;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.command.Topology;
import rastersim.datapath.Frame;
import rastersim.workload.CameraOptions.UpAxis;

class CameraTest extends FileFixture {
    private static final int SIDE = 40;
    private static final String SQUARE = "v -1 -1 0; v 1 -1 0; v 1 1 0; v -1 1 0; f 1 2 3 4";

    private Recording view(String obj, CameraOptions camera) {
        return record(write("m.obj", obj), new WorkloadOptions(new Size(SIDE, SIDE), camera));
    }

    private static CameraOptions from(double[] eye, UpAxis up, boolean orthographic) {
        return new CameraOptions(eye, null, up, 90.0, orthographic, false, 1, null);
    }

    private static int[] covered(Frame frame) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(i -> frame.color()[i] != BLACK)
                .toArray();
    }

    /** How far from the image's centre the model reaches, in half sides. */
    private static double reach(Frame frame) {
        return Arrays.stream(covered(frame))
                        .mapToDouble(i -> Math.max(Math.abs(i % SIDE - 19.5), Math.abs(i / SIDE - 19.5)))
                        .max()
                        .orElse(0)
                / 19.5;
    }

    private static String tetrahedron(double unit, double offset) {
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            obj.append("v");
            for (int axis = 1; axis <= 3; axis++) obj.append(" ").append(offset + (i == axis ? unit : 0));
            obj.append("; ");
        }
        return obj + "f 1 3 2; f 1 2 4; f 1 4 3; f 2 3 4";
    }

    @ParameterizedTest
    @CsvSource({"1e-6,0", "1e9,0", "1,1e9", "1e-6,-3", "1e9,1e15"})
    void unitsAndDistanceFromTheOriginDoNotChangeThePicture(double unit, double offset) {
        Frame plain = render(view(tetrahedron(1, 0), CameraOptions.DEFAULT));
        assertThat(reach(plain)).isBetween(0.75, 0.95);
        assertThat(covered(render(view(tetrahedron(unit, offset), CameraOptions.DEFAULT))))
                .isEqualTo(covered(plain));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v 1 0 0; v 0 1 0",
                "v 0 1 0; v 1 0 0",
                "v 0 1 0; v 0 0 1",
                "v 1 0 0; v 0 0 1",
                "v 0.55 0.5 0.85; v -0.85 0 0.55"
            })
    void aFlatModelIsSeenAndLitInAnyPlaneFromEitherSide(String twoCorners) {
        Frame frame = render(view("v 0 0 0; " + twoCorners + "; f 1 2 3", CameraOptions.DEFAULT));
        int ambientAlone = (int) Math.round(255 * 0.8 * 0.3);
        assertThat(covered(frame)).hasSizeGreaterThan(SIDE * SIDE / 20);
        assertThat(frame.color()[covered(frame)[0]] & 0xFF).isGreaterThan(ambientAlone);
    }

    @Test
    void aLonePointIsSeen() {
        assertThat(covered(render(view("v 1e9 5 5", CameraOptions.DEFAULT)))).hasSize(16);
    }

    @Test
    void aBlackModelGetsABackdrop() {
        write("m.mtl", "newmtl coal; Kd 0 0 0");
        int[] pixels = render(view("mtllib m.mtl; usemtl coal; " + SQUARE, CameraOptions.DEFAULT))
                .color();
        assertThat(pixels[SIDE * SIDE / 2 + SIDE / 2]).isEqualTo(BLACK).isNotEqualTo(pixels[0]);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eyeAndFieldOfViewSetTheScaleAtTheTarget(boolean orthographic) {
        // From 4 away, 90 degrees span 8 units, so the square is a quarter of the side. The eye is on the up axis.
        assertThat(covered(render(view(SQUARE, from(new double[] {0, 0, 4}, UpAxis.Z, orthographic)))))
                .hasSize(100);
    }

    @Test
    void theUpAxisPointsUpInTheImage() {
        String bar = "v -2 -0.4 0; v 2 -0.4 0; v 2 0.4 0; v -2 0.4 0; f 1 2 3 4";
        for (UpAxis up : List.of(UpAxis.X, UpAxis.Y)) {
            long rows = Arrays.stream(covered(render(view(bar, from(new double[] {0, 0, 4}, up, false)))))
                    .map(i -> i / SIDE)
                    .distinct()
                    .count();
            assertThat(rows).isEqualTo(up == UpAxis.X ? 20 : 4);
        }
    }

    @Test
    void anOrbitShowsTheWholeModelInEachOfItsFrames() {
        Recording orbit = view(tetrahedron(1, 7), new CameraOptions(null, null, null, null, false, false, 5, null));
        assertThat(orbit.commands()).filteredOn(EndFrame.class::isInstance).hasSize(5);
        List<Frame> frames = draws(orbit).stream()
                .map(draw -> render(new Recording(orbit.size(), List.of(draw, new EndFrame(false)))))
                .toList();
        assertThat(frames).allSatisfy(frame -> assertThat(reach(frame)).isBetween(0.4, 0.95));
        assertThat(frames).extracting(frame -> Arrays.toString(covered(frame))).doesNotHaveDuplicates();
    }

    @Test
    void aWireframeDrawsEachEdgeOnce() {
        Geometry edges = draws(view(tetrahedron(1, 0), new CameraOptions(null, null, null, null, false, true, 1, null)))
                .get(0)
                .geometry();
        assertThat(edges.topology()).isEqualTo(Topology.LINES);
        assertThat(edges.primitiveCount()).isEqualTo(6);
    }

    private static CameraOptions between(Double near, Double far) {
        return new CameraOptions(new double[] {0, 0, 4}, new double[3], null, 90.0, false, false, 1, null, near, far);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 5e3, 5e6})
    void aWideGroundDoesNotCutAwayWhatIsBeforeTheEye(double reach) {
        String ground = "; v -R -1 -R 0 0 1; v -R -1 R 0 0 1; v R -1 R 0 0 1; v R -1 -R 0 0 1; f 5 6 7 8"
                .replace("R", "" + reach);
        int[] pixels = render(view(SQUARE + ground, between(null, null))).color();
        // The square, which alone has any red, is a quarter of the side. The ground reaches the bottom row.
        assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xFF0000) != 0))
                .hasSize(100);
        assertThat(Arrays.copyOfRange(pixels, SIDE * (SIDE - 1), SIDE * SIDE)).doesNotContain(BLACK);
    }

    @ParameterizedTest
    @CsvSource({"3.9,4.1,100", "4.1,,0", ",3.9,0", "0.1,,100", ",1000,100"})
    void givenNearAndFarPlanesCutWhereTheyAre(Double near, Double far, int pixels) {
        assertThat(covered(render(view(SQUARE, between(near, far))))).hasSize(pixels);
    }

    @Test
    void optionsThatCannotApplyAreRefused() {
        assertRefused(() -> between(0.0, null), "near distance must be above 0");
        assertRefused(() -> between(2.0, 2.0), "above the near distance");
        assertRefused(() -> between(null, Double.NaN), "finite");
        WorkloadOptions options = new WorkloadOptions(null, from(null, null, false));
        assertRefused(() -> from(null, null, true), "no use for a field of view");
        assertRefused(() -> Workload.of(write("t.rtrace", "frame"), options), "t.rtrace", "for model files");
        assertRefused(() -> Workload.demo(options), "for model files");
        assertRefused(() -> view(SQUARE, from(new double[3], null, false)), "the eye is at the target");
        assertRefused(() -> new CameraOptions(null, null, null, 180.0, false, false, 1, null), "field of view");
        assertRefused(() -> Workload.of(write("m.fbx", ""), WorkloadOptions.DEFAULT), "m.fbx", "must end in");
    }
}
