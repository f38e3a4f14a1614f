package rastersim.workload;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Vector3d;
import org.junit.jupiter.api.io.TempDir;
import rastersim.command.Draw;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.input.BadInputException;
import rastersim.testing.Traces;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.model.Model;
import rastersim.workload.model.Normals;
import rastersim.workload.model.Part;

/** For tests that write small files and read them back. */
public abstract class FileFixture {
    protected static final int BLACK = 0xFF000000;
    protected static final int RED = 0xFFFF0000;
    protected static final int GREEN = 0xFF00FF00;
    protected static final int BLUE = 0xFF0000FF;
    protected static final int WHITE = 0xFFFFFFFF;

    @TempDir
    protected Path folder;

    protected final List<String> warnings = new ArrayList<>();

    /** A semicolon and a space stand for a line break. */
    protected Path write(String name, String lines) {
        return write(name, (lines.replace("; ", "\n") + "\n").getBytes(StandardCharsets.UTF_8));
    }

    protected Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Model model(Path file) {
        return ModelFiles.read(file, warnings::add);
    }

    protected Recording record(Path file, WorkloadOptions options) {
        return Recording.of(Workload.of(file, options).open(warnings::add));
    }

    protected Recording trace(String lines) {
        return record(write("t.rtrace", lines), WorkloadOptions.DEFAULT);
    }

    protected static List<Draw> draws(Recording recording) {
        return recording.commands().stream()
                .filter(Draw.class::isInstance)
                .map(Draw.class::cast)
                .toList();
    }

    protected static Frame render(Recording recording) {
        return Traces.render(recording, Config.DEFAULT);
    }

    /** The corners of all primitives in turn, as "x y z" without trailing zeros, joined by commas. */
    protected static String corners(Part part) {
        List<String> corners = new ArrayList<>();
        int each = part.topology().corners();
        for (int i = 0; i < each * part.primitiveCount(); i++) {
            Vector3d at = part.position(part.vertex(i / each, i % each), new Vector3d())
                    .add(0, 0, 0);
            corners.add(((float) at.x + " " + (float) at.y + " " + (float) at.z).replaceAll("\\.0\\b", ""));
        }
        return String.join(", ", corners);
    }

    /** A triangle's normal by its winding, as long as twice its area. */
    protected static Vector3d faceNormal(Part part, int triangle) {
        return Normals.ofTriangle(
                part.positions(),
                part.vertex(triangle, 0),
                part.vertex(triangle, 1),
                part.vertex(triangle, 2),
                new Vector3d());
    }

    protected static void assertRefused(ThrowingCallable reading, String... partsOfMessage) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContainingAll(partsOfMessage);
    }
}
