package rastersim.workload.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Part;

class RepairsTest extends FileFixture {
    private static final String TRIANGLE = "v 0 0 0; v 1 0 0; v 0 1 0; ";
    private static final String CORNERS = "0 0 0, 1 0 0, 0 1 0";
    private static final String XYZ = "element vertex %d; property float x; property float y; property float z; ";

    /** As C libraries, old and new, and Java print them. */
    static List<String> spellings() {
        return List.of(
                "nan",
                "-nan",
                "NaN",
                "NAN",
                "nan(0x7ff8)",
                "-nan(ind)",
                "nan(snan)",
                "NaNQ",
                "inf",
                "-INF",
                "+Infinity",
                "1.#QNAN0",
                "-1.#IND00",
                "1.#INF",
                "1.#SNAN",
                "-1.#J",
                "1.#R",
                "1.$");
    }

    private Part read(String name, String text) {
        return model(write(name, text)).parts().get(0);
    }

    private void assertOneWarning(String... parts) {
        assertThat(warnings).singleElement().asString().contains(parts);
        warnings.clear();
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aNormalThatIsNotFiniteIsMadeAnew(String word) {
        assertThat(read("m.obj", TRIANGLE + "vn 1 " + word + " 0; vn 0 0 " + word + "; f 1//1 2//1 3//2")
                        .normals())
                .containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        assertOneWarning("m.obj:4: a normal is not a finite number", "new normals", "2 times");
        Part ply = read(
                "m.ply",
                "ply; format ascii 1.0; " + XYZ.formatted(3)
                        + "property float nx; property float ny; property float nz; element face 1; "
                        + "property list uchar int vertex_indices; end_header; 0 0 0 1 0 " + word
                        + "; 1 0 0 0 0 1; 0 1 0 0 0 1; 3 0 1 2");
        assertThat(ply.normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        assertOneWarning("m.ply:13: a normal");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aUvThatIsNotFiniteIsZero(String word) {
        assertThat(read("m.obj", TRIANGLE + "vt " + word + " 0.5; f 1/1 2/1 3/1")
                        .uvs())
                .containsExactly(0, 0.5f, 0, 0.5f, 0, 0.5f);
        assertOneWarning("m.obj:4: a texture coordinate");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void whatUsesAPositionThatIsNotFiniteIsLeftOut(String word) {
        Part obj = read("m.obj", TRIANGLE + "v 0 0 " + word + "; f 1 2 4; f 1 2 3");
        assertThat(corners(obj)).isEqualTo(CORNERS);
        assertThat(obj.normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        assertOneWarning("m.obj:4: a position", "left out");
        assertThat(corners(read(
                        "m.ply", "ply; format ascii 1.0; " + XYZ.formatted(2) + "end_header; " + word + " 0 0; 1 2 3")))
                .isEqualTo("1 2 3");
        assertOneWarning("m.ply:8: a position");
        String facet = "facet normal 0 0 1; outer loop; vertex 0 0 0; vertex 1 0 0; vertex 0 %s 0; endloop; endfacet; ";
        assertThat(corners(read("m.stl", "solid; " + facet.formatted(word) + facet.formatted(1) + "endsolid")))
                .isEqualTo(CORNERS);
        assertOneWarning("m.stl:2: a position");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void binaryFilesAreRepairedAlike(double value) {
        Bytes stl = Bytes.stl("", 2)
                .floats(0, 0, 1, value, 0, 0, 1, 0, 0, 0, 1, 0)
                .shorts(0)
                .floats(0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0)
                .shorts(0);
        assertThat(corners(model(write("m.stl", stl.toArray())).parts().get(0))).isEqualTo(CORNERS);
        assertOneWarning("m.stl: byte", "a position");
        String header = "ply; format binary_little_endian 1.0; " + XYZ.formatted(2) + "end_header; ";
        Bytes ply = new Bytes().text(header.replace("; ", "\n")).floats(0, value, 0, 1, 2, 3);
        assertThat(corners(model(write("m.ply", ply.toArray())).parts().get(0))).isEqualTo("1 2 3");
        assertOneWarning("m.ply: byte", "a position");
    }

    @Test
    void aPolygonKeepsTheTrianglesBetweenItsFiniteCorners() {
        assertThat(corners(read("m.obj", TRIANGLE + "v nan nan nan; f 4 1 2 3; f 1 2 4 4")))
                .isEqualTo(CORNERS);
    }

    @ParameterizedTest
    @CsvSource({
        "f 1/1 2/2 3/3,0 'vt' lines",
        "f 1//1 2//2 3//3,0 'vn' lines",
        "f 1/-1 2/-1 3/-1,0 'vt' lines",
        "f 1/0/0 2/0/0 3/0/0,index is 0"
    })
    void aFaceIsDrawnWithoutAnAttributeThatIsAbsent(String face, String cause) {
        Part part = read("m.obj", TRIANGLE + face);
        assertThat(corners(part)).isEqualTo(CORNERS);
        assertThat(part.uvs()).isNull();
        assertThat(part.normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        assertOneWarning("m.obj:4", cause, "drawn without");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tr 1", "d 0"})
    void aMaterialIsOpaqueOnlyIfNothingWouldShowOtherwise(String statement) {
        write("m.mtl", "newmtl a; Kd 1 0 0; " + statement + "; newmtl b; Kd 0 1 0");
        String obj = "mtllib m.mtl; " + TRIANGLE + "usemtl a; f 1 2 3";
        assertThat(read("m.obj", obj).material().color()).containsExactly(1, 0, 0, 1);
        assertOneWarning("m.mtl:3", statement, "drawn opaque");
        assertThat(read("m.obj", obj + "; usemtl b; f 1 2 3").material().color())
                .containsExactly(1, 0, 0, 0);
        assertOneWarning("fully transparent");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Made with an old exporter",
                "Property of the museum",
                "Format chosen by the scanner",
                "1998, all rights reserved"
            })
    void freeTextInAPlyHeaderIsAComment(String text) {
        assertThat(corners(read(
                        "m.ply",
                        "ply; format ascii 1.0; " + text + "; " + XYZ.formatted(1) + text + "; end_header; 1 2 3")))
                .isEqualTo("1 2 3");
        assertOneWarning("m.ply:3: free text");
    }
}
