package rastersim.workload.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.command.Sampler;
import rastersim.command.Topology;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Material;
import rastersim.workload.model.Part;

class ObjReaderTest extends FileFixture {
    private static final String TRIANGLE = "v 0 0 0; v 1 0 0; v 0 1 0; ";

    private List<Part> obj(String lines) {
        return model(write("m.obj", lines)).parts();
    }

    private Material material(String mtl) {
        write("m.mtl", "newmtl a; " + mtl);
        return obj("mtllib m.mtl; usemtl a; " + TRIANGLE + "f 1 2 3").get(0).material();
    }

    @Test
    void negativeIndicesCountBackFromTheLatestVertex() {
        Part part = obj(TRIANGLE + "f -3 -2 -1; v 5 5 5; f -1 -2 1").get(0);
        assertThat(corners(part)).isEqualTo("0 0 0, 1 0 0, 0 1 0, 5 5 5, 0 1 0, 0 0 0");
        assertThat(part.vertexCount()).isEqualTo(4);
    }

    @Test
    void aFaceMayComeBeforeItsVertices() {
        assertThat(corners(obj("f 3 1 2; " + TRIANGLE).get(0))).isEqualTo("0 1 0, 0 0 0, 1 0 0");
    }

    @Test
    void aConcavePolygonKeepsItsAreaAndWindingInAnyPlane() {
        // A U of area 3 * 3 - 1 * 2, which no fan covers.
        int[][] outline = {{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}};
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Matrix3d turn = new Matrix3d().rotateXYZ(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < outline.length; i++) {
                int[] corner = outline[(i + trial) % outline.length];
                Vector3d at =
                        turn.transform(new Vector3d(corner[0], corner[1], 0)).add(1e6, 0, 0);
                text.append("v " + at.x + " " + at.y + " " + at.z + "; ");
            }
            Part part = obj(text + "f 1 2 3 4 5 6 7 8").get(0);
            Vector3d front = turn.transform(new Vector3d(0, 0, 1));
            double[] areas = IntStream.range(0, part.primitiveCount())
                    .mapToDouble(i -> faceNormal(part, i).dot(front) / 2)
                    .toArray();
            assertThat(Arrays.stream(areas).sum()).isCloseTo(7, within(1e-6));
            assertThat(Arrays.stream(areas).map(Math::abs).sum()).isCloseTo(7, within(1e-6));
        }
    }

    @Test
    void cornersOfOneFaceMayMixTheirForms() {
        Part part = obj(TRIANGLE + "vt 0.25 0.5; vn 1 0 0; f 1 2/1 3//1").get(0);
        assertThat(part.uvs()).containsExactly(0, 0, 0.25f, 0.5f, 0, 0);
        assertThat(part.normals()).containsExactly(0, 0, 1, 0, 0, 1, 1, 0, 0);
    }

    @Test
    void missingNormalsAreAreaWeightedAcrossMaterialsAndUvSeams() {
        // The first vertex has faces of doubled area 3 along z and 4 along x.
        List<Part> parts = obj("v 0 0 0; v 3 0 0; v 0 1 0; v 0 0 4; vt 0 0; f 1 2 3; usemtl b; f 1/1 3/1 4/1");
        for (Part part : parts) assertThat(part.normals()).startsWith(0.8f, 0, 0.6f);
    }

    @Test
    void aSheetWithFacesOnBothSidesStillHasNormals() {
        assertThat(obj(TRIANGLE + "f 1 2 3; f 3 2 1").get(0).normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void verticesWithoutAColourTakeTheMaterials() {
        write("m.mtl", "newmtl a; Kd 0 0 1");
        Part part = obj("mtllib m.mtl; usemtl a; v 0 0 0; v 1 0 0 1 0.5 0; v 0 1 0; f 1 2 3")
                .get(0);
        assertThat(part.colors()).containsExactly(0, 0, 1, 1, 1, 0.5f, 0, 1, 0, 0, 1, 1);
    }

    @Test
    void coloursMayCountTo255() {
        assertThat(obj("v 0 0 0 255 51 0; v 1 0 0 1 0 0").get(0).colors())
                .containsExactly(1, 0.2f, 0, 1, 1 / 255f, 0, 0, 1);
    }

    @Test
    void polylinesAndPointsAreDrawn() {
        List<Part> parts = obj(TRIANGLE + "l 1 2 3; p 3 1");
        assertThat(parts).extracting(Part::topology).containsExactly(Topology.LINES, Topology.POINTS);
        assertThat(parts)
                .extracting(FileFixture::corners)
                .containsExactly("0 0 0, 1 0 0, 1 0 0, 0 1 0", "0 1 0, 0 0 0");
    }

    @Test
    void numbersAndLinesMayBeSpelledInManyWays() {
        Part part = model(write("M.OBJ", "V\t.5 1e-005 -2. 0.1; v +1 0 \\; 0; v 0 1 0 # last; F 1 2 \\; 3"))
                .parts()
                .get(0);
        assertThat(part.positions()).containsExactly(0.5, 1e-5, -2, 1, 0, 0, 0, 1, 0);
    }

    @Test
    void namesMayHaveSpacesAndHashesAndComeFromSeveralFiles() {
        write("my first.mtl", "newmtl Material #1; Kd 1 0 0; newmtl Material #2; Kd 0 1 0");
        write("second.mtl", "newmtl dark blue # for the sea; Kd 0 0 0.5");
        List<Part> parts = obj("mtllib my first.mtl SECOND.MTL; " + TRIANGLE
                + "usemtl Material #2; f 1 2 3; usemtl dark blue; f 1 2 3; usemtl Material #1; f 1 2 3");
        assertThat(parts)
                .extracting(part -> part.material().color())
                .containsExactly(new float[] {0, 1, 0, 1}, new float[] {0, 0, 0.5f, 1}, new float[] {1, 0, 0, 1});
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"d 0.75; Tr 0.5, 0.75", "Tr 0.5; d 0.75, 0.75", "Tr 0.25, 0.75", "d -halo 0.5, 0.5"})
    void dissolveWinsOverTr(String lines, float alpha) {
        assertThat(material(lines).color()).endsWith(alpha);
        assertThat(material(lines).alpha()).isEqualTo(Material.Alpha.BLEND);
    }

    @Test
    void textureOptionsApplyAndThePathIsFoundDespiteBackslashesAndCase() {
        write("Maps/old wood.png", Bytes.png(1, RED));
        write("m.mtl", "newmtl a; Kd 0 0 0; map_Kd -blendu off -s 2 4 -o 0.5 -clamp on maps\\Old Wood.PNG -bm 2");
        Part part = obj("mtllib m.mtl; usemtl a; " + TRIANGLE + "vt 1 0.5; f 1/1 2/1 3/1")
                .get(0);
        assertThat(part.material().map().image().texels()).containsExactly(RED);
        assertThat(part.material().map().wrapV()).isEqualTo(Sampler.Wrap.CLAMP);
        assertThat(part.material().color()).containsExactly(1, 1, 1, 1);
        assertThat(part.uvs()).startsWith(2.5f, 2);
    }

    @Test
    void anOpacityMapCutsHoles() {
        write("leaf.png", Bytes.png(1, GREEN));
        write("mask.png", Bytes.png(2, BLACK, WHITE));
        Material material = material("map_Kd leaf.png; map_d mask.png");
        assertThat(material.map().image().texels()).containsExactly(0x0000FF00, GREEN);
        assertThat(material.alpha()).isEqualTo(Material.Alpha.MASK);
    }

    @Test
    void whatIsMissingOrSkippedIsAWarningThatNamesIt() {
        assertThat(material("Kd 1 0 0; map_Kd gone.png").map()).isNull();
        obj("mtllib gone.mtl; usemtl a; " + TRIANGLE + "f 1 2 3; f 1 2; curv 0 1 1 2; curv 0 1 1 2");
        obj("usemtl b; " + TRIANGLE + "f 1 2 3");
        assertThat(String.join("\n", warnings))
                .hasLineCount(5)
                .contains(
                        "m.mtl:3: texture 'gone.png'",
                        "m.obj:1: material file 'gone.mtl'",
                        "m.obj:7: 'f' has fewer",
                        "m.obj:8: 'curv' is not supported; skipped 2 lines",
                        "m.obj:1: material 'b'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f 1 2 4|index 4 is out of range",
                "f 0 1 2|counts from 1",
                "f -4 1 2|index -4",
                "f 1 2 x|not a valid index",
                "f 1 2 99999999999|out of range",
                "v 1,5 0 0|decimal comma",
                "v 1 2|missing",
                "v 1 2 3 4 5|5 numbers"
            })
    void aBadLineIsRefusedWithItsNumber(String line, String cause) {
        assertRefused(() -> obj(TRIANGLE + line + "; f 1 2 3"), "m.obj:4: ", cause);
    }

    @Test
    void aFileCutShortOrWithNothingToDrawIsRefused() {
        assertRefused(() -> model(write("m.obj", "v 0 0 0\nv 1 0 0\nf 1 2".getBytes(UTF_8))), "m.obj:3", "cut short");
        assertRefused(() -> obj("version https://git-lfs.github.com/spec/v1; size 12"), "m.obj", "Git LFS pointer");
        assertRefused(() -> obj("# nothing"), "m.obj", "no triangle, line or point");
        assertRefused(() -> obj(TRIANGLE + "f" + " 1".repeat(16_385)), "m.obj:4", "the limit is 16384");
    }
}
