package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.testing.Traces;

/** The report of a design with several back ends, against its CSV files. */
class CopiesReportTest {
    private static Path results;
    private static Cli run;

    @BeforeAll
    static void runOnce(@TempDir Path shared) {
        results = shared.resolve("results");
        Path trace = Traces.write(Traces.pixels(64, 64) + Traces.draw("triangles", 0, 0, 0, 60, 40, 60));
        run = Cli.succeed("run --set pipeline.backends=4 -o", results, trace);
    }

    private static List<Map<String, String>> rowsOfRops(String file, String nameColumn) {
        return Cli.rows(results.resolve(file)).stream()
                .filter(row -> row.get(nameColumn).matches("rop_\\d"))
                .toList();
    }

    @Test
    void theTerminalHasOneRowForAKindWithTheMeanOfItsCopies() {
        double mean = rowsOfRops("stages.csv", "stage").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("utilisation")))
                .average()
                .orElseThrow();
        assertThat(run.out().lines().filter(line -> line.matches("rop.*%")))
                .singleElement()
                .asString()
                .matches(String.format(Locale.ROOT, "rop x4 +%.1f%% .*", 100 * mean));
        assertThat(run.out()).contains("the mean over the back ends");
    }

    @Test
    void theDiagramHasEachCopysUtilisationAndStorage() throws IOException {
        String page = Files.readString(results.resolve("report.html"));
        assertThat(rowsOfRops("stages.csv", "stage")).hasSize(4).allSatisfy(stage -> {
            long bits = rowsOfRops("storage.csv", "part").stream()
                    .filter(row -> row.get("part").equals(stage.get("stage"))
                            && !row.get("kind").equals("fifo"))
                    .mapToLong(row -> Long.parseLong(row.get("bits")))
                    .sum();
            assertThat(page)
                    .contains(String.format(
                            Locale.ROOT,
                            "<title>%s: busy %.1f%%, %,d bits</title>",
                            stage.get("stage"),
                            100 * Double.parseDouble(stage.get("utilisation")),
                            bits));
        });
    }
}
