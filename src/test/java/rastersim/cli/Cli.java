package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rastersim.testing.Jvm;

/** One command line's exit code and output. */
record Cli(int code, String out, String err) {
    /** Runs in this JVM. A string is split at spaces; a path is one word. */
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Cli(code, out.toString(), err.toString());
    }

    static Cli succeed(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.code).as(result.err).isZero();
        return result;
    }

    /** The command in a JVM of its own. */
    static ProcessBuilder process(String jvmOption, Object... arguments) {
        ProcessBuilder process = Jvm.with(jvmOption, Main.class.getName());
        process.command().addAll(words(arguments));
        return process;
    }

    static Cli await(ProcessBuilder command) throws IOException {
        Process process = command.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.onExit().join().exitValue(), out, err);
    }

    static List<Map<String, String>> rows(Path csv) {
        try (CSVParser parser = CSVParser.parse(
                csv,
                StandardCharsets.UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static Map<String, String> summary(Path folder) {
        Map<String, String> metrics = new LinkedHashMap<>();
        rows(folder.resolve("summary.csv")).forEach(row -> metrics.put(row.get("metric"), row.get("value")));
        return metrics;
    }

    /** Exit code 2, nothing on stdout, and the cause with no stack trace. */
    void assertRefused(String cause) {
        assertThat(err).contains(cause).doesNotContain("\tat ");
        assertThat(out).isEmpty();
        assertThat(code).isEqualTo(2);
    }

    private static List<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(each -> each instanceof String text ? Stream.of(text.split(" ")) : Stream.of(each.toString()))
                .toList();
    }
}
