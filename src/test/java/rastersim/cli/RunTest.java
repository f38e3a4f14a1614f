package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rastersim.analysis.Sha256;

class RunTest {
    private static Path trace;
    private static Path results;
    private static Cli first;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnce(@TempDir Path shared) {
        trace = Scenes.write(shared, "<b>twice & more", Scenes.FILL + Scenes.FILL);
        results = shared.resolve("results");
        first = Cli.succeed("run --set tile.size=8 --set fifo.rop=5 -o", results, trace);
    }

    @Test
    void twoLayersGiveAnOverdrawOfTwo() {
        assertThat(Cli.summary(results))
                .containsEntry("primitives_in", "4")
                .containsEntry("fragments_shaded", "8192")
                .containsEntry("pixels_covered", "4096")
                .containsEntry("overdraw", "2");
        assertThat(first.out()).contains("is the bottleneck");
    }

    @Test
    void theTablesAddUpToTheSummary() {
        Map<String, String> summary = Cli.summary(results);
        assertThat(Cli.rows(results.resolve("stages.csv")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Stream.of("busy", "starved", "blocked", "memory", "hazard")
                                .mapToLong(state -> Long.parseLong(row.get(state)))
                                .sum())
                        .hasToString(summary.get("cycles")));
        assertThat(Cli.rows(results.resolve("fifos.csv")).stream()
                        .mapToLong(row -> Long.parseLong(row.get("depth")) * Long.parseLong(row.get("width_bits")))
                        .sum())
                .hasToString(summary.get("fifo_bits"));
    }

    @Test
    void theHashIsThatOfThePixelBytes() {
        byte[] white = new byte[64 * 64 * 3];
        Arrays.fill(white, (byte) 255);
        assertThat(Cli.summary(results))
                .containsEntry("frame_sha256", new Sha256().add(white).hex());
    }

    @Test
    void theSavedConfigRepeatsEveryByteInAnyLocale() throws IOException {
        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Cli.succeed("run -c", results.resolve("config.toml"), "-o", folder, trace);
        } finally {
            Locale.setDefault(locale);
        }
        try (Stream<Path> files = Files.walk(results)) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file ->
                            assertThat(folder.resolve(results.relativize(file))).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void thePageHoldsItsPicturesAndShowsNamesAsText() {
        assertThat(results.resolve("report.html"))
                .content()
                .contains("&lt;b&gt;twice &amp; more", "src=\"data:image/png;base64,")
                .doesNotContain("<b>", "<script", "href=")
                .doesNotContainPattern("src=\"(?!data:)");
    }

    @Test
    void theDocsDefineEveryMetricAndColumn() throws IOException {
        String docs = Files.readString(Path.of("docs/outputs.md"));
        Cli.summary(results).keySet().forEach(metric -> assertThat(docs).contains("`" + metric + "`"));
        for (String file : List.of("stages.csv", "fifos.csv", "memory.csv", "frames.csv")) {
            Cli.rows(results.resolve(file))
                    .get(0)
                    .keySet()
                    .forEach(column -> assertThat(docs).contains("`" + column + "`"));
        }
    }

    @Test
    void framesAreKeptByAFailedRunAndRemovedByAShorterOne() {
        Path movie = Scenes.write(folder, "movie", Scenes.SHADED + "frame\n" + Scenes.FILL);
        Path out = folder.resolve("out");
        Cli.succeed("run -o", out, movie);
        assertThat(out.resolve("frames/0002.png")).hasSameBinaryContentAs(out.resolve("frame.png"));
        assertThat(Cli.rows(out.resolve("frames.csv")))
                .extracting(row -> row.get("primitives_in"))
                .containsExactly("1", "2");

        Path broken = Scenes.write(folder, "broken", "frame\nframe\nframe\nvertx 1 2\n");
        Cli.run("run -o", out, broken).assertRefused("broken.rtrace:8");
        assertThat(out.resolve("frames").toFile().list()).containsExactlyInAnyOrder("0001.png", "0002.png");
        assertThat(Cli.summary(out)).containsEntry("frames", "2");

        Cli.succeed("run -o", out, trace);
        assertThat(out.resolve("frames")).doesNotExist();
    }

    @Test
    void aSaturationIsNamedInAWarningAndInTheOutputs() throws IOException {
        Files.writeString(
                folder.resolve("big.fp"),
                "!!ARBfp1.0\nTEMP t;\nMUL t, fragment.color, 1000;\nMUL result.color, t, t;\nEND\n");
        Path overflowing = Scenes.write(folder, "big", Scenes.SHADED + "color 1 1 1\nprogram big.fp\n" + Scenes.FILL);
        Path out = folder.resolve("out");
        String warnings = Cli.succeed("run -o", out, overflowing).err();
        Map<String, String> row = Cli.rows(out.resolve("saturations.csv")).get(0);
        assertThat(row).containsEntry("first_primitive", "1");
        assertThat(row.get("value")).contains("program");
        assertThat(warnings).contains(row.get("value") + " saturated");
        assertThat(Cli.summary(out)).containsEntry("saturated_values", row.get("value"));
        assertThat(Cli.succeed("render -o", folder.resolve("big.png"), overflowing)
                        .err())
                .contains(row.get("value") + " saturated");
    }

    @Test
    void aHeapThatIsTooSmallGetsAPlainMessage() throws IOException {
        Cli.await(Cli.process("-Xmx32m", "run --size 4096x4096 -o", folder, trace))
                .assertRefused("-Xmx");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoFontsAllButTheChartsIsWritten() throws IOException {
        ProcessBuilder command = Cli.process("-Duser.home=" + folder, "run -o", folder.resolve("out"), trace);
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        command.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Cli result = Cli.await(command);
        assertThat(result.err()).contains("no fonts").doesNotContain("\tat ");
        assertThat(result.code()).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .contains("frame.png", "overdraw.png", "report.html")
                .doesNotContain("charts");
    }
}
