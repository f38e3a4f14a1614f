package rastersim.workload.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Topology;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Material;
import rastersim.workload.model.Part;

class PlyReaderTest extends FileFixture {
    private static final String XYZ = "property float x; property float y; property float z; ";
    private static final String FACE = "element face 1; property list uchar int vertex_indices; ";
    private static final String SQUARE = "end_header; 0 0 0; 1 0 0; 1 1 0; 0 1 0; ";

    private List<Part> text(String lines) {
        return model(write("m.ply", "ply; format ascii 1.0; " + lines)).parts();
    }

    /** Its first data byte is a line feed, which must not be taken for part of the header's last line break. */
    private static byte[] binary(ByteOrder order, String lineBreak, String indexType) {
        String header = "ply; format binary_" + (order == ByteOrder.BIG_ENDIAN ? "big" : "little") + "_endian 1.0; "
                + "comment end_header is below; element vertex 3; property uchar confidence; "
                + "property double x; property float y; property short z; "
                + "element face 1; property list ushort " + indexType
                + " vertex_index; property list uchar float junk; element camera 1; property float fov; end_header; ";
        Bytes file = new Bytes().order(order).text(header.replace("; ", lineBreak));
        for (int i = 0; i < 3; i++) {
            file.bytes('\n').doubles(i + 0.5).floats(i * i).shorts(-i);
        }
        file.shorts(3);
        switch (indexType) {
            case "uchar" -> file.bytes(2, 0, 1);
            case "int16" -> file.shorts(2, 0, 1);
            case "float" -> file.floats(2, 0, 1);
            default -> file.ints(2, 0, 1);
        }
        return file.bytes(1).floats(Double.NaN, 45).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"uchar", "int16", "uint", "float"})
    void binaryIsReadInBothOrdersAfterAnyLineBreakWithExtrasSkipped(String indexType) {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            for (String lineBreak : List.of("\n", "\r\n", "\r")) {
                Part part = model(write("m.ply", binary(order, lineBreak, indexType)))
                        .parts()
                        .get(0);
                assertThat(corners(part)).isEqualTo("2.5 4 -2, 0.5 0 0, 1.5 1 -1");
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void binaryCutShortAnywhereIsRefused() {
        byte[] whole = binary(ByteOrder.LITTLE_ENDIAN, "\n", "uint");
        for (int length = 0; length < whole.length; length++) {
            Path file = write("m.ply", Arrays.copyOf(whole, length));
            assertRefused(() -> model(file), "m.ply:");
        }
    }

    @Test
    void pointsAloneKeepTheirColours() {
        Part part = text("element vertex 2; " + XYZ
                        + "property uchar red; property uchar green; property uchar blue; property uchar alpha; "
                        + "element face 0; end_header; 1 2 3 255 0 51 255; 4 5 6 0 255 0 51")
                .get(0);
        assertThat(part.topology()).isEqualTo(Topology.POINTS);
        assertThat(corners(part)).isEqualTo("1 2 3, 4 5 6");
        assertThat(part.colors()).containsExactly(1, 0, 0.2f, 1, 0, 1, 0, 0.2f);
        assertThat(part.material().alpha()).isEqualTo(Material.Alpha.BLEND);
    }

    @Test
    void aFaceMayHaveItsOwnColourAndUvs() {
        write("skin.png", Bytes.png(1, BLUE));
        Part part = text("comment TextureFile skin.png; element vertex 4; " + XYZ + FACE
                        + "property list uchar float texcoord; "
                        + "property float red; property float green; property float blue; " + SQUARE
                        + "3 0 1 2 6 0 0 1 0 1 0.5 1 0.5 0")
                .get(0);
        assertThat(part.uvs()).containsExactly(0, 0, 1, 0, 1, 0.5f);
        assertThat(part.colors()).startsWith(1, 0.5f, 0, 1);
        assertThat(part.material().map().image().texels()).containsExactly(BLUE);
    }

    @Test
    void stripsRestartAndEdgesBecomeLines() {
        List<Part> parts = text("element vertex 4; " + XYZ
                + "element tristrips 1; property list int int vertex_indices; "
                + "element edge 1; property int vertex1; property int vertex2; " + SQUARE + "8 0 1 3 2 -1 1 2 0; 0 2");
        assertThat(parts)
                .extracting(FileFixture::corners)
                .containsExactly("0 0 0, 1 0 0, 0 1 0, 0 1 0, 1 0 0, 1 1 0, 1 0 0, 1 1 0, 0 0 0", "0 0 0, 1 1 0");
    }

    @Test
    void facesMayComeBeforeVertices() {
        Part part = text(FACE + "element vertex 3; " + XYZ + "end_header; 3 2 1 0; 0 0 0; 1 0 0; 0 1 0")
                .get(0);
        assertThat(corners(part)).isEqualTo("0 1 0, 1 0 0, 0 0 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 0 1 4|index 4 is out of range",
                "3 0 1 -1|index -1",
                "3 0 1|cut short",
                "3 0 1 2 3|do not match the header",
                "-3 0 1 2|length",
                "3 0 1 0,5|decimal comma"
            })
    void aBadRowIsRefusedWithItsLine(String row, String cause) {
        assertRefused(() -> text("element vertex 4; " + XYZ + FACE + SQUARE + row), "m.ply:14: ", cause);
    }

    @Test
    void aCountThatTheFileCannotHoldIsRefusedAtItsLine() {
        assertRefused(() -> text("element vertex 200000000; " + XYZ + SQUARE), "m.ply:3: ", "cannot hold 200000000");
        assertRefused(() -> text("element vertex 4000000000; " + XYZ + SQUARE), "m.ply:3: ", "0 to 300000000");
    }
}
