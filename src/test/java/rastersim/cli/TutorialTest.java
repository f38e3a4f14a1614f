package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.analysis.Numbers;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.testing.Browser;

/**
 * Runs the commands of docs/tutorial.md, and checks what it says of them. A comment after each figure and quotation
 * names the run, by its folder, and what was measured. With {@code -Dregenerate=true} the page is brought up to date.
 */
class TutorialTest {
    private static final Path PAGE = Path.of("docs/tutorial.md");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\./rastersim (.*) -o reports/(\\w+)$");
    private static final Pattern FIGURE = Pattern.compile("[\\d,]+(<!--(\\w+) ([\\w.]+)-->)");
    private static final Pattern QUOTATION = Pattern.compile("(?m)(?<=^> ).*(<!--(\\w+) (\\w+) at ([\\w ]+)-->)");

    /** What each run printed, by its folder. */
    private static final Map<String, String> PRINTED = new HashMap<>();

    private static Path reports;

    @BeforeAll
    static void runTheCommands(@TempDir Path folder) throws IOException {
        reports = folder;
        String page = Files.readString(PAGE);
        List<MatchResult> commands = COMMAND.matcher(page).results().toList();
        assertThat(commands).hasSize((int)
                page.lines().filter(line -> line.startsWith("./")).count());
        for (MatchResult command : commands) {
            var run = Cli.succeed(command.group(1), "-o", reports.resolve(command.group(2)));
            assertThat(run.err()).isEmpty();
            PRINTED.put(command.group(2), run.out());
        }
        Cli.succeed(commands.get(0).group(1), "--trace csv -o", reports.resolve("first"));
    }

    @Test
    void everyFigureIsThatOfItsRun() throws IOException {
        check(FIGURE, found -> Numbers.grouped(figure(found.group(2), found.group(3))));
    }

    @Test
    void everyQuotationIsWhatTheViewerSays() throws IOException {
        try (Browser browser = Browser.start()) {
            check(QUOTATION, found -> {
                browser.open(reports.resolve(found.group(2)), "");
                browser.click("[data-stage=" + found.group(3) + "]");
                if (found.group(4).equals("its longest stall")) browser.click("#stage-panel .hint a:last-of-type");
                else browser.type("#cycle", found.group(4));
                return browser.text(".why");
            });
        }
    }

    /** These hold whatever the figures are, or the story is wrong. */
    @Test
    void latencyStallsTheRasterizerAndOnlyTheRightFifoMendsThat() throws IOException {
        assertThat(figure("slow", "cycles")).isGreaterThan(2 * figure("first", "cycles"));
        assertThat(figure("slow", "rasterizer.blocked")).isGreaterThan(figure("slow", "rasterizer.busy"));
        assertThat(figure("slow", "texture.memory")).isGreaterThan(2 * figure("slow", "memory.busy"));
        assertThat(figure("mended", "cycles")).isLessThan(figure("slow", "cycles") * 2 / 3);
        assertThat(figure("mended", "rasterizer.blocked")).isZero();
        assertThat(figure("elsewhere", "cycles")).isEqualTo(figure("slow", "cycles"));
        assertThat(Stream.of("first", "slow", "mended")
                        .map(run -> Cli.summary(reports.resolve(run)).get("frame_sha256"))
                        .distinct())
                .hasSize(1);
        assertThat(Files.readString(PAGE))
                .contains(
                        "> vertex waits for memory",
                        "texture waits for memory to serve the texture",
                        "after " + MemorySettings.MEMORY_LATENCY.defaultValue() + " cycles",
                        "holds " + Config.DEFAULT.get(BackEndSettings.TEXTURE_FIFO) + " quads");
    }

    @Test
    void theSlowRunsCriticalPathStartsWithTheCauseThatItNames() throws IOException {
        String cause = "texture misses: memory latency";

        assertThat(Files.readString(PAGE)).contains("`" + cause + "`");
        assertThat(PRINTED.get("slow")).containsPattern("over time\\R" + cause);
    }

    /**
     * A metric of the summary, a column of the triangle's row, or a stage's cycles in a state, as in {@code rop.busy}.
     */
    private static long figure(String run, String name) {
        Path folder = reports.resolve(run);
        Map<String, String> figures = Cli.summary(folder);
        for (Map<String, String> row : Cli.rows(folder.resolve("stages.csv"))) {
            row.forEach((column, value) -> figures.put(row.get("stage") + "." + column, value));
        }
        return Long.parseLong(
                figures.containsKey(name)
                        ? figures.get(name)
                        : Cli.rows(folder.resolve("trace-primitives.csv"))
                                .get(0)
                                .get(name));
    }

    private static void check(Pattern marked, Function<MatchResult, String> truth) throws IOException {
        String page = Files.readString(PAGE);
        assertThat(page).containsPattern(marked);
        String current =
                marked.matcher(page).replaceAll(found -> Matcher.quoteReplacement(truth.apply(found) + found.group(1)));
        if (Boolean.getBoolean("regenerate")) Files.writeString(PAGE, current);
        assertThat(PAGE)
                .as("mvn test -Dtest=TutorialTest -Dregenerate=true brings it up to date")
                .hasContent(current);
    }
}
