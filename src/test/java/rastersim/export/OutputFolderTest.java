package rastersim.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.input.BadInputException;

class OutputFolderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private void commit(String command, String text, String... names) {
        try (OutputFolder out = new OutputFolder(folder, command, warnings::add)) {
            for (String name : names) out.write(name, text);
            out.commit();
        }
    }

    @Test
    void withoutACommitEarlierResultsStayWhole() {
        commit("run", "old", "a.csv");
        try (OutputFolder out = new OutputFolder(folder, "run", warnings::add)) {
            out.write("a.csv", "new");
            out.write("b.csv", "new");
        }
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", Manifest.FILE);
    }

    @Test
    void withoutACommitNoNewFolderIsLeft() {
        new OutputFolder(folder.resolve("new/deeper"), "run", warnings::add).close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRerunRemovesItsStaleFilesAndNoOthers() throws IOException {
        commit("run", "old", "a.csv", "frames/0001.png", "frames/0002.png", "charts/x.png");
        commit("sweep", "other", "sweep.csv");
        Files.writeString(folder.resolve("frames/0002.png"), "retouched");
        Files.writeString(folder.resolve("frames/0003.png"), "mine");
        commit("run", "new", "a.csv");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "sweep.csv", "frames", Manifest.FILE);
        assertThat(folder.resolve("frames").toFile().list()).containsExactlyInAnyOrder("0002.png", "0003.png");
        assertThat(folder.resolve("a.csv")).hasContent("new");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aUsersFileInTheWayIsKeptUnderAnotherName() throws IOException {
        Files.writeString(folder.resolve("config.toml"), "mine");
        commit("run", "ours", "config.toml");
        assertThat(folder.resolve("config.toml")).hasContent("ours");
        assertThat(folder.resolve("config.toml.orig")).hasContent("mine");
        assertThat(warnings).singleElement().asString().contains("config.toml.orig");
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedAtOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "mine");
        assertThatThrownBy(() -> new OutputFolder(file, "run", warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a file, not a folder");
    }

    @Test
    void aFileThatFailsHalfWayLeavesTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("frame.png"), "old");
        assertThatThrownBy(() -> StagedFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("frame.png");
    }
}
