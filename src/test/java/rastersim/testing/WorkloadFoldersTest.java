package rastersim.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkloadFoldersTest {
    @Test
    void aFolderWithNoWorkloadOfItsOwnIsRefused(@TempDir Path folder) throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path trace = Files.createFile(inner.resolve("scene.rtrace"));
        assertThat(WorkloadFolders.list(inner.toString())).containsExactly(trace);
        assertThatIOException()
                .isThrownBy(() -> WorkloadFolders.list(inner.toString(), folder.toString()))
                .withMessage(folder + ": no trace or capture lies directly in it");
    }
}
