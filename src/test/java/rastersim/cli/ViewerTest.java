package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import rastersim.testing.Browser;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

/** {@code view.html} in Chromium, against the other files of the same run. */
class ViewerTest {
    private static final String BACKDROP = Traces.pixels(32, 32) + "clear color 0 0 1 1 depth 1;depth less;";

    /** Primitives 0 and 1 are red, 2 and 3 lie behind them, 4 is outside the view, and 5 is green and in front. */
    private static final Path LAYERS = Traces.write(BACKDROP + "color 1 0 0;" + Traces.layer(32, 32, 0.5)
            + Traces.layer(32, 32, 0.75) + Traces.draw("triangles", 40, 2, 40, 30, 70, 2) + "color 0 1 0;"
            + Traces.draw("triangles", 4, 8, 4, 30, 20, 30));

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) browser.close();
    }

    @AfterEach
    void theConsoleHasNoError() {
        assertThat(browser.errors()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1, --set pipeline.backends=1",
        "2, --set pipeline.backends=4 --set fifo.depth=2 --set tile.size=4",
        "3, --set pipeline.backends=16 --set pipeline.mode=binned --set tile.size=4",
        "4, --set pipeline.samples=4 --set memory.model=dram"
    })
    void seededCyclesShowWhatTheTracesSayAndEachFrameEndsAsItsImage(int seed, String flags) throws IOException {
        Random random = new Random(seed);
        ViewedRun run = new ViewedRun(
                folder, Traces.write(RandomScene.text(random) + ";frame;" + Traces.draw("lines", -1, -1, 1, 1)), flags);
        long first = random.nextLong(run.cycles());
        browser.open(folder, "#cycle=" + first);
        assertShows(run, first);
        for (long cycle : random.longs(10, 1, run.cycles() - 1).toArray()) {
            browser.type("#cycle", Long.toString(cycle));
            assertShows(run, cycle);
            browser.press(Keys.ARROW_RIGHT);
            assertShows(run, cycle + 1);
            browser.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
            assertShows(run, cycle - 1);
        }
        browser.press(Keys.END);
        assertShowsImage("frame.png");
        long end = 0;
        for (Map<String, String> frame : run.rows("frames.csv")) {
            end += Long.parseLong(frame.get("cycles"));
            browser.type("#cycle", Long.toString(end - 1));
            assertThat(browser.text("#frame-title")).startsWith("Frame " + frame.get("frame") + ",");
            assertShowsImage("frames/%04d.png".formatted(Integer.valueOf(frame.get("frame"))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rasterix", "fpga-sram", "binned-mobile"})
    void aPresetShowsItsOwnStages(String preset) throws IOException {
        ViewedRun run = new ViewedRun(folder, LAYERS, "-c " + preset);
        browser.open(folder, "");
        for (long cycle : new Random(5).longs(8, 0, run.cycles()).toArray()) {
            browser.type("#cycle", Long.toString(cycle));
            assertShows(run, cycle);
        }
        browser.press(Keys.END);
        assertShowsImage("frame.png");
    }

    private static void assertShows(ViewedRun run, long cycle) {
        assertThat(browser.cycle()).isEqualTo(cycle);
        Map<String, String> states = run.statesAt(cycle);
        assertThat(browser.readings("stage", ".reading"))
                .hasSameSizeAs(states)
                .allSatisfy((stage, label) -> assertThat(label)
                        .isIn(states.get(stage), states.get(stage).substring(0, 2)));
        Map<String, String> fills = run.fillsAt(cycle);
        fills.replaceAll((fifo, fill) -> "FIFO " + fifo + ": " + fill);
        assertThat(browser.readings("fifo", "title")).isEqualTo(fills);
    }

    private void assertShowsImage(String file) throws IOException {
        assertThat(Arrays.mismatch(
                        pixelsOf(browser.picture()),
                        pixelsOf(ImageIO.read(folder.resolve(file).toFile()))))
                .as("the first pixel that differs from " + file)
                .isEqualTo(-1);
    }

    private static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void theWholeDemoTakesLessThanFifteenMegabytesAndEndsAsItsFrame() throws IOException {
        assertThat(Cli.succeed("run --trace view -o", folder).err()).doesNotContain("--cycles");
        assertThat(Files.size(folder.resolve("view.html"))).isLessThan(15_000_000);
        browser.open(folder, "");
        browser.press(Keys.END);
        assertThat(browser.cycle() + 1).hasToString(Cli.summary(folder).get("cycles"));
        assertShowsImage("frame.png");
    }

    @Test
    void aRunThatDoesNotFitGetsAWindowAndTheFlagForTheNext() throws IOException {
        String noise = Traces.texture(512, new Random(1).ints(512 * 512).toArray());
        String layers = (Traces.layer(512, 512, 0) + "clear color 0 0 0 1;").repeat(14) + Traces.layer(512, 512, 0);
        Path trace = Traces.write(Traces.pixels(512, 512) + "texture " + noise + " nearest;" + layers);
        Matcher advice = Pattern.compile("only cycles 0\\.\\.(\\d+) .* --cycles \\1\\.\\.")
                .matcher(Cli.succeed("run", trace, "--trace view -o", folder).err());
        assertThat(advice.find()).isTrue();
        assertThat(Files.size(folder.resolve("view.html"))).isLessThan(15_000_000);
        browser.open(folder, "");
        browser.press(Keys.END);
        assertThat(browser.cycle() + 1).hasToString(advice.group(1));
        assertThat(browser.text("#message")).contains(advice.group());

        assertThat(Cli.succeed("run", trace, "--trace view --cycles " + advice.group(1) + ".. -o", folder)
                        .err())
                .doesNotContain("--cycles");
        browser.open(folder, "");
        browser.press(Keys.END);
        assertShowsImage("frame.png");
    }

    @Test
    void aWindowShowsWhatTheWholeRunDoesInItsCycles() throws IOException {
        ViewedRun whole = new ViewedRun(folder.resolve("whole"), LAYERS, "--set fifo.depth=2");
        long from = whole.starts("rop", "busy").get(3);
        browser.open(whole.folder, "#stage=setup&cycle=" + from);
        int[] picture = pixelsOf(browser.picture());
        List<String> told = List.of(browser.text(".why"), browser.text("#walking"), browser.text(".memory .note"));
        assertThat(IntStream.of(picture).distinct()).containsExactlyInAnyOrder(0xFF0000FF, 0xFFFF0000);

        new ViewedRun(folder.resolve("part"), LAYERS, "--set fifo.depth=2 --cycles " + from + ".." + (from + 50));
        browser.open(folder.resolve("part"), "#stage=setup&cycle=0");
        assertThat(browser.text("#message")).startsWith("Cycle 0 is outside this page");
        assertShows(whole, from);
        assertThat(pixelsOf(browser.picture())).isEqualTo(picture);
        assertThat(List.of(browser.text(".why"), browser.text("#walking"), browser.text(".memory .note")))
                .isEqualTo(told);
        browser.press(Keys.END);
        assertShows(whole, from + 49);
    }

    @Test
    void aWindowAfterTheRunSaysSo() {
        Cli.succeed("run", LAYERS, "--trace view --cycles 9000000.. -o", folder);
        browser.open(folder, "");
        assertThat(browser.text("#message")).contains("starts in cycle 9,000,000, but the run has only");
    }

    @Test
    void buttonsAndKeysStepByPrimitiveAndByStallBothWays() {
        ViewedRun run = new ViewedRun(folder, LAYERS, "--set fifo.depth=1");
        List<Long> loads = run.rows("trace-primitives.csv").stream()
                .map(row -> row.get("rasterizer_in"))
                .filter(cycle -> !cycle.isEmpty())
                .map(Long::valueOf)
                .toList();
        browser.open(folder, "");
        assertSteps(loads, "primitive", "p");
        browser.press(Keys.HOME);
        browser.click("[data-stage=rasterizer]");
        assertSteps(run.starts("rasterizer", "blocked", "memory", "hazard").subList(0, 4), "stall", "s");
    }

    private static void assertSteps(List<Long> cycles, String button, String key) {
        for (int i = 0; i < cycles.size(); i++) {
            if (i % 2 == 0) browser.click("#" + button + "-on");
            else browser.press(key);
            assertThat(browser.cycle()).isEqualTo(cycles.get(i));
        }
        browser.click("#" + button + "-back");
        browser.press(key.toUpperCase(Locale.ROOT));
        assertThat(browser.cycle()).isEqualTo(cycles.get(cycles.size() - 3));
    }

    @Test
    void itPlaysToTheEndAndItsAddressFollows() {
        ViewedRun run = new ViewedRun(folder, LAYERS, "");
        browser.open(folder, "#cycle=7");
        assertThat(browser.text("#play")).isEqualTo("Play");
        browser.click("#play");
        assertThat(browser.text("#play")).isEqualTo("Pause");
        browser.press("+".repeat(10));
        String last = "#cycle=" + (run.cycles() - 1);
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            while (!browser.address().endsWith(last)) Thread.sleep(50);
        });
        assertThat(browser.text("#play")).isEqualTo("Play");
        browser.click("#scrubber", 0.5, 0.5);
        assertThat(browser.cycle()).isCloseTo(run.cycles() / 2, withinPercentage(5));
        browser.click("#timeline", 0.99, 0.5);
        assertThat(browser.cycle()).isCloseTo(run.cycles(), withinPercentage(5));
    }

    @Test
    void aStallIsFollowedToItsCause() {
        ViewedRun run = new ViewedRun(folder, LAYERS, "--set fifo.depth=2 --set memory.latency=500 ");
        // Half the latency later, the clear has gone by and only the first vertices are awaited.
        long cycle = run.starts("vertex", "memory").get(0) + 250;
        browser.open(folder, "#cycle=" + cycle);
        browser.click("[data-stage=setup]");
        assertThat(browser.text(".why"))
                .matches("setup waits for input, as does clipper; in turn vertex waits for memory"
                        + " to serve the vertex requests,"
                        + " because memory has \\d+ requests? in flight, whose latency has not passed.");

        run = new ViewedRun(folder, LAYERS, "--set fifo.depth=2 --set rop.lanes=1");
        cycle = run.firstCycleWith(
                Map.of("fragment", "blocked", "texture", "blocked", "color_cache", "blocked", "rop", "busy"));
        browser.open(folder, "#stage=fragment&cycle=" + cycle);
        assertThat(browser.text(".why"))
                .isEqualTo("fragment waits for room in its output FIFO,"
                        + " as do texture and color_cache, because rop is busy.");
        assertThat(browser.text("#stage-panel")).contains("rop.lanes");
    }

    @Test
    void aRequestIsInFlightFromItsTransferUntilTheStageThatWaitsGoesOn() throws IOException {
        ViewedRun run = new ViewedRun(folder, Traces.write(Traces.pixels(8, 8) + Traces.draw("points", 2, 2)), "");
        long begins = Long.parseLong(
                Files.readAllLines(folder.resolve("trace-memory.txt")).get(0).split(" ")[2]);
        long ends = run.starts("vertex", "busy").get(0);
        browser.open(folder, "");
        Map.of(begins - 1, "", begins, "1 in flight", ends - 1, "1 in flight", ends, "")
                .forEach((cycle, text) -> {
                    browser.type("#cycle", cycle.toString());
                    assertThat(browser.readings("kind", ".in-flight")).containsEntry("memory_vertex", text);
                });
    }

    @Test
    void aBoundingBoxIsWalkedQuadByQuadFromItsTopLeft() {
        new ViewedRun(
                folder,
                Traces.write(BACKDROP + Traces.draw("triangles", 8, 4, 8, 20, 14, 20)),
                "--set rasterizer.traversal=bounding-box");
        browser.open(folder, "");
        browser.press("p");
        assertThat(browser.text("#walking")).contains("has loaded primitive 0");
        for (String place : List.of("8,4", "10,4", "12,4", "8,6")) {
            browser.press(Keys.ARROW_RIGHT);
            assertThat(browser.text("#walking")).contains("walks primitive 0", "pixels at " + place + " ");
        }
    }

    @Test
    void aPixelAndAPrimitiveShowTheirWays() {
        ViewedRun run = new ViewedRun(folder, LAYERS, "");
        browser.open(folder, "#cycle=" + (run.cycles() - 1));
        browser.click("#frame", 6.5 / 32, 24.5 / 32);
        assertThat(browser.text("#pixel-panel"))
                .startsWith("Pixel 6,24 is now 0, 255, 0")
                .containsSubsequence(
                        " 1 ",
                        "covered",
                        "shaded",
                        "rop written 3 ",
                        "covered",
                        "hidden 5 ",
                        "covered",
                        "shaded",
                        "rop written");
        browser.click("#pixel-panel a[href='#primitive=5']");
        Map<String, String> row = run.rows("trace-primitives.csv").get(5);
        String way = browser.text("#primitive-panel").replace(",", "");
        assertThat(way).contains(row.get("fragments_written") + " are written");
        for (String stage : List.of("command", "vertex", "setup", "rasterizer", "early_z", "rop")) {
            assertThat(way).contains(" " + stage + " " + row.get(stage + "_in") + " " + row.get(stage + "_out"));
        }
        browser.click("#primitive-panel a[href='#cycle=" + row.get("setup_out") + "']");
        assertThat(browser.find(".holds").getDomAttribute("data-kind")).isEqualTo("setup");
        browser.type("#primitive", "4");
        assertThat(browser.text("#primitive-panel"))
                .contains("outside the view")
                .doesNotContain("setup");
    }

    @Test
    void namesStayText() throws IOException {
        String name = "<img src=x onerror=alert(1)>&lt;$1<!--<script>";
        Path trace = Files.copy(LAYERS, folder.resolve(name + ".rtrace"));
        Cli.succeed("run", trace, "--trace view -o", folder.resolve("out"));
        browser.open(folder.resolve("out"), "#primitive=0&stage=%3Cimg%20src=x%3E");
        assertThat(browser.text("h1")).isEqualTo(name);
        assertThat(browser.text("#primitive-panel")).contains(name);
        assertThat(browser.text("#message")).contains("no stage named <img src=x>");
        assertThat(browser.run("return document.images.length")).isEqualTo(0L);
    }

    @Test
    void sixteenBackEndsStayInSightWhileTheTimelineIsUsed() {
        Cli.succeed("run", LAYERS, "--trace view --set pipeline.backends=16 -o", folder);
        browser.open(folder, "#stage=rop_15&pixel=6,24&primitive=5");

        browser.click("#timeline", 0.5, 0.5);

        assertThat((Number) browser.run("return scrollY")).matches(scrolled -> scrolled.intValue() > 200);
        assertThat(browser.run("""
                const bottomOfHeader = document.querySelector("header").getBoundingClientRect().bottom;
                return document.querySelector(".diagram").getBoundingClientRect().top >= bottomOfHeader;
                """)).isEqualTo(true);
    }

    @Test
    void capsLockDoesNotTurnAStepRound() {
        ViewedRun run = new ViewedRun(folder, LAYERS, "");
        browser.open(folder, "");

        browser.run("dispatchEvent(new KeyboardEvent('keydown', {key: 'P', shiftKey: false}))");

        assertThat(browser.cycle())
                .hasToString(run.rows("trace-primitives.csv").get(0).get("rasterizer_in"));
    }

    @Test
    void sixteenBackEndsDoNotWidenANarrowPage() {
        Cli.succeed("run", LAYERS, "--trace view --set pipeline.backends=16 -o", folder);
        browser.resize(400, 800);
        browser.open(folder, "#stage=rop_15&pixel=6,24&primitive=5");
        Object spare =
                browser.run("return document.documentElement.clientWidth - document.documentElement.scrollWidth");
        browser.resize(1440, 1000);
        assertThat(spare).isEqualTo(0L);
    }
}
