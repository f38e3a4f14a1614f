package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the real script in a made-up checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /** Counts its calls, makes noise, and is slow to finish the jar. */
    private static final String MAVEN = "echo >>builds; echo noise; echo half >target/rastersim.jar; sleep 0.2;"
            + " cp pom.xml target/rastersim.jar; [ ! -e broken ]";

    /** Prints the jar's content and then its own arguments, one a line. */
    private static final String JAVA =
            "while [ \"$1\" != -jar ]; do shift; done; cat \"$2\"; shift 2; printf '%s\\n' \"$@\"";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("my checkout"));
        Files.setLastModifiedTime(Files.writeString(checkout.resolve("pom.xml"), "first\n"), FileTime.fromMillis(0));
        Files.createDirectory(folder.resolve("bin"));
        script(checkout.resolve("rastersim"), Files.readString(Path.of("rastersim")));
        script(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
        script(folder.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
        script(folder.resolve("bin/ln"), "#!/bin/sh\necho 'no symbolic links here' >&2; exit 1");
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/rastersim"));
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }

    private ProcessBuilder launcher() {
        ProcessBuilder command = new ProcessBuilder(folder.resolve("bin/link").toString(), "run", "a *b");
        command.environment().put("JAVA_HOME", folder.toString());
        command.environment().merge("PATH", folder.resolve("bin") + ":", (path, ours) -> ours + path);
        return command;
    }

    @Test
    void twoAtOnceBuildOnceAndKeepStdoutClean() throws IOException {
        Process other = launcher().start();
        assertThat(Cli.await(launcher()).out()).isEqualTo("first\nrun\na *b\n");
        assertThat(other.getInputStream()).hasContent("first\nrun\na *b\n");
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"999999999\n", ""})
    void theLockOfAKilledBuildIsTakenOver(String owner) throws IOException {
        Path lock = Files.writeString(
                Files.createDirectory(checkout.resolve("target")).resolve(".builder"), owner);
        assertThat(Cli.await(launcher()).out()).startsWith("first");
        assertThat(lock).doesNotExist();
    }

    @Test
    void anEditOrAFailedBuildLeadsToAnotherBuild() throws IOException {
        Files.createFile(checkout.resolve("broken"));
        Cli.await(launcher()).assertRefused("the build failed");
        Files.delete(checkout.resolve("broken"));
        assertThat(Cli.await(launcher()).out()).startsWith("first");
        assertThat(Cli.await(launcher()).err()).isEmpty();
        Files.writeString(checkout.resolve("pom.xml"), "second\n");
        assertThat(Cli.await(launcher()).out()).startsWith("second");
    }
}
