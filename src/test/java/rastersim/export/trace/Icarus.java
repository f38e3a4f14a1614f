package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs the Verilog example under Icarus Verilog. */
final class Icarus {
    static final Path SOURCES = Path.of("src/test/verilog");

    private Icarus() {}

    /** Skips the calling test where there is no simulator, except in continuous integration. */
    static void require() {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        boolean found = Stream.of(path.split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "iverilog")));
        if (found) return;
        String missing = "Icarus Verilog (iverilog) is not on the PATH";
        if ("true".equals(System.getenv("CI"))) throw new AssertionError(missing + ", and CI=true");
        System.err.println("SKIPPED: the Verilog example, as " + missing);
        assumeTrue(found, missing);
    }

    /** Compiles the sources, each changed by a function, in a folder of vectors. Returns what the bench prints. */
    static String simulate(Path vectors, UnaryOperator<String> change) throws IOException, InterruptedException {
        List<String> compile = new ArrayList<>(List.of("iverilog", "-g2005", "-o", "bench"));
        try (Stream<Path> sources = Files.list(SOURCES)) {
            for (Path source :
                    sources.filter(path -> path.toString().endsWith(".v")).toList()) {
                String name = source.getFileName().toString();
                Files.writeString(vectors.resolve(name), change.apply(Files.readString(source)));
                compile.add(name);
            }
        }
        assertThat(execute(vectors, compile)).isEmpty();
        return execute(vectors, List.of("vvp", "-n", "bench"));
    }

    private static String execute(Path folder, List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as(command + " ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }
}
