package rastersim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that a machine can check. */
class ArchitectureTest {
    private static final List<String> PACKAGES = List.of(
            "input",
            "fixed",
            "clock",
            "config",
            "command",
            "datapath",
            "memory",
            "pipeline",
            "workload",
            "analysis",
            "export",
            "explore",
            "report",
            "api",
            "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("rastersim");

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "rastersim." + name + "..").toArray(String[]::new);
    }

    private static void forbid(String from, List<String> to) {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(List.of(from)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(patterns(to))
                .check(CLASSES);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        noClasses().should().resideOutsideOfPackages(patterns(PACKAGES)).check(CLASSES);
        for (int i = 0; i < PACKAGES.size() - 1; i++) forbid(PACKAGES.get(i), PACKAGES.subList(i + 1, PACKAGES.size()));
    }

    @Test
    void theDatapathKnowsNoClockAndCommandsNoSettings() {
        forbid("datapath", List.of("clock"));
        forbid("command", List.of("config"));
    }

    @Test
    void everyPackageSaysItsJob() {
        Set<String> packages = CLASSES.stream().map(JavaClass::getPackageName).collect(Collectors.toSet());
        assertThat(packages)
                .allMatch(name -> Files.exists(Path.of("src/main/java", name.replace('.', '/'), "package-info.java")));
    }

    /** Read from the source, as local variables leave no trace that ArchUnit sees. */
    @Test
    void onlyLookupTablesAreBuiltWithFloatingPoint() throws IOException {
        Pattern commentOrString = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\"[^\"\\n]*\"");
        Pattern floating =
                Pattern.compile("\\b(float|double|Float|Double\\w*|Big(Integer|Decimal)|\\d+\\.\\d+|StrictMath)\\b"
                        + "|Math\\.(sqrt|pow|round)");
        List<String> users = new ArrayList<>();
        for (String name : List.of("fixed", "datapath", "memory", "pipeline")) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/rastersim", name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String code =
                            commentOrString.matcher(Files.readString(file)).replaceAll("");
                    if (floating.matcher(code).find()) {
                        users.add(file.getFileName().toString());
                    }
                }
            }
        }
        assertThat(users)
                .containsExactlyInAnyOrder("InverseSquareRoot.java", "LookupTable.java", "Transcendental.java");
    }
}
