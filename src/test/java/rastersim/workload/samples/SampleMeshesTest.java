package rastersim.workload.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.model.Part;

class SampleMeshesTest {
    /** A mesh that is inside out still looks whole under back-face culling, so no picture shows the fault. */
    @ParameterizedTest
    @ValueSource(strings = {"column", "cube", "knot", "sphere"})
    void aSampleMeshFacesOutwards(String name) {
        double volume = 0;
        for (Part part : ModelFiles.read(Path.of("traces/assets", name + ".obj"), warning -> {})
                .parts()) {
            for (int triangle = 0; triangle < part.primitiveCount(); triangle++) {
                Vector3d[] corners = new Vector3d[3];
                for (int i = 0; i < 3; i++) corners[i] = part.position(part.vertex(triangle, i), new Vector3d());
                volume += corners[0].dot(corners[1].cross(corners[2])) / 6;
            }
        }
        assertThat(volume).isPositive();
    }
}
