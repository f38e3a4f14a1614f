package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Java says nothing of a command whose method has been renamed, and only runs slower. */
class CompileCommandsTest {
    @Test
    void everyCommandNamesAMethodThatExists() throws IOException {
        List<String> methods = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("rastersim").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .map(method -> method.getOwner().getName() + "::" + method.getName())
                        .toList();
        List<String> patterns = Files.readAllLines(Path.of("src/main/jvm/compile-commands")).stream()
                .filter(line -> line.startsWith("dontinline "))
                .map(line -> line.substring(line.indexOf(' ') + 1)
                        .replace(".", "\\.")
                        .replace("*", ".*"))
                .toList();
        assertThat(patterns).isNotEmpty().allMatch(pattern -> methods.stream().anyMatch(name -> name.matches(pattern)));
    }
}
