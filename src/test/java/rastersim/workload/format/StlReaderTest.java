package rastersim.workload.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

class StlReaderTest extends FileFixture {
    private static final String FACET =
            "facet normal %s; outer loop; vertex 0 0 0; vertex 2 0 0; vertex 0 %d 0; endloop; endfacet; ";

    private Part binary(Bytes file) {
        return model(write("m.stl", file.toArray())).parts().get(0);
    }

    private static Bytes facet(Bytes file, int attribute) {
        return file.floats(0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0).shorts(attribute);
    }

    @Test
    void aBinaryFileMayBeginWithSolidAndEndWithPadding() {
        assertThat(corners(binary(facet(Bytes.stl("solid part\n facet", 1), 0))))
                .isEqualTo("0 0 0, 1 0 0, 0 1 0");
        assertThat(binary(facet(Bytes.stl("solid" + " ".repeat(75), 1), 0).bytes(0, 0))
                        .normals())
                .startsWith(0, 0, 1);
    }

    @Test
    void allSolidsAreRead() {
        String text = "solid a b; " + FACET.formatted("0 0 1", 1) + "endsolid a b; "
                + ("solid; " + FACET.formatted("0 0 1", 3) + "end solid").toUpperCase(Locale.ROOT);
        assertThat(corners(model(write("m.STL", text)).parts().get(0)))
                .isEqualTo("0 0 0, 2 0 0, 0 1 0, 0 0 0, 2 0 0, 0 3 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0 0", "nan nan nan", "-1.#IND00 1.#QNAN 0", "1 0 0"})
    void anUnusableNormalComesFromTheWinding(String normal) {
        Model model = model(write("m.stl", "solid; " + FACET.formatted(normal, 1) + "endsolid"));
        assertThat(model.parts().get(0).normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void facetColoursFollowBothConventions() {
        assertThat(binary(facet(Bytes.stl("", 1), 0x801F)).colors()).startsWith(0, 0, 1, 1);
        Part magics = binary(facet(facet(Bytes.stl("COLOR=\0\u00FF\0\u00FF", 2), 0x001F), 0x8000));
        assertThat(magics.colors()).startsWith(1, 0, 0, 1).endsWith(0, 1, 0, 1);
    }

    @Test
    void aShortOrDamagedFileIsRefused() {
        assertRefused(() -> binary(facet(Bytes.stl("solid", -1), 0)), "m.stl: byte 84", "claims 4294967295 triangles");

        assertRefused(
                () -> model(write(
                        "m.stl", "solid; " + FACET.formatted("0 0 1", 1).strip().replaceFirst(";$", ""))),
                "m.stl:8",
                "cut short");
        assertRefused(
                () -> model(write("m.stl", "solid; " + FACET.formatted("0,0 0,0 1,0", 1))), "m.stl:2", "decimal comma");
    }
}
