package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.ConfigWriter;

class BudgetTest {
    /** Few enough settings are left to search for a test to be quick. */
    private static final String SMALL =
            "-c fpga --hold depth_cache.ways,color_cache.ways,texture.ways,early_z.hierarchical";

    @TempDir
    Path folder;

    private Path scene() {
        return Scenes.write(folder, "scene", Scenes.FILL + Scenes.SHADED + Scenes.specks());
    }

    private Path out() {
        return folder.resolve("tune");
    }

    private Map<String, String> run(Object... arguments) {
        Cli.succeed(Stream.concat(Stream.of("run -o", folder.resolve("run")), Stream.of(arguments))
                .toArray());
        return Cli.summary(folder.resolve("run"));
    }

    private Map<String, String> runTuned(Path trace) {
        return run(trace, "-c", out().resolve("tuned.toml"));
    }

    private static long number(Map<String, String> row, String column) {
        return Long.parseLong(row.get(column));
    }

    @Test
    void theTunedDesignFitsBeatsEveryFittingPointOfAGridAndIsFoundAgainWithoutARun() throws IOException {
        Path trace = scene();
        long budget = number(run(trace, "-c fpga"), "storage_bits") * 9 / 10;
        Cli first = Cli.succeed("tune " + SMALL + " --budget " + budget + " -o", out(), trace);
        Map<String, String> tuned = runTuned(trace);
        assertThat(number(tuned, "storage_bits")).isLessThanOrEqualTo(budget);

        Cli.succeed(
                "sweep -c fpga --vary fifo.depth=1,2,4,8 --vary tile.size=4,8,16 --vary"
                        + " color_cache.bytes=512,2048 --vary depth_cache.bytes=512,2048 -o",
                folder.resolve("grid"),
                trace);
        assertThat(Cli.rows(folder.resolve("grid/sweep.csv")))
                .filteredOn(point -> number(point, "storage_bits") <= budget)
                .isNotEmpty()
                .allMatch(point -> number(point, "cycles") >= number(tuned, "cycles"));

        List<Map<String, String>> front = Cli.rows(out().resolve("tune.csv")).stream()
                .filter(row -> row.get("method").equals("front"))
                .toList();
        Map<String, String> point = front.get(front.size() / 2);
        String settings = point.keySet().stream()
                .filter(key -> key.contains("."))
                .map(key -> "--set " + key + "=" + point.get(key))
                .collect(Collectors.joining(" "));
        assertThat(run(trace, "-c fpga " + settings))
                .containsEntry("cycles", point.get("cycles"))
                .containsEntry("storage_bits", point.get("storage_bits"));

        // As if it had been interrupted: two results are missing, and another is cut short.
        String table = Files.readString(out().resolve("tune.csv"));
        List<Path> saved;
        try (Stream<Path> files = Files.list(out().resolve("trials"))) {
            saved = files.sorted().toList();
        }
        Files.delete(saved.get(0));
        Files.delete(saved.get(1));
        Files.writeString(saved.get(2), "metric,value\ncycles,1\n");
        Cli again = Cli.succeed("tune " + SMALL + " -j 1 --budget " + budget + " -o", out(), trace);
        assertThat(again.err()).containsPattern("reused [0-9]+ runs");
        assertThat(again.out()).isEqualTo(first.out()).contains("knee", "last percent");
        assertThat(out().resolve("tune.csv")).hasContent(table);
    }

    @Test
    void blockRamsBoundSeveralWorkloadsAndHeldSettingsStay() throws IOException {
        Path other = Scenes.write(folder, "fill", Scenes.FILL.repeat(2));
        long blocks = number(run(other, "-c fpga"), "block_rams") / 2;
        Cli.succeed(
                "tune " + SMALL + " --set tile.size=4 --set fifo.rop=3 --block-rams " + blocks + " -o",
                out(),
                scene(),
                other);
        Map<String, String> row = Cli.rows(out().resolve("tune.csv")).get(0);
        assertThat(number(runTuned(other), "block_rams")).isLessThanOrEqualTo(blocks);
        assertThat(number(runTuned(other), "cycles") + number(runTuned(scene()), "cycles"))
                .isEqualTo(number(row, "cycles"));
        Config tuned = ConfigReader.read(out().resolve("tuned.toml").toString(), Config.DEFAULT);
        assertThat(ConfigWriter.changes(tuned)).contains("tile.size=4", "fifo.rop=3", "color_cache.ways=2");
    }

    @Test
    void aFrameRateHoldsForTheWorstFrameOnLessStorageThanTheGivenDesign() {
        Path trace = Scenes.write(folder, "film", Scenes.SHADED + "frame\n" + Scenes.FILL.repeat(2));
        long bits = number(run(trace, "-c fpga"), "storage_bits");
        long worst = number(Cli.rows(folder.resolve("run/frames.csv")).get(1), "cycles");
        long rate = 100_000_000 / worst;
        Cli.succeed("tune " + SMALL + " --fps " + rate + " -o", out(), trace);
        assertThat(number(runTuned(trace), "storage_bits")).isLessThan(bits);
        assertThat(Cli.rows(folder.resolve("run/frames.csv")))
                .allMatch(frame -> number(frame, "cycles") * rate <= 100_000_000);
    }

    @Test
    void whatTheLeastDesignNeedsIsEnoughAndABitLessIsNot() {
        Cli refused = Cli.run("tune " + SMALL + " --budget 1k -o", out(), scene());
        refused.assertRefused("nothing fits in 1,000 bits: the least design needs");
        long least = Long.parseLong(
                refused.err().replaceFirst("(?s).*needs ([0-9,]+) bits.*", "$1").replace(",", ""));
        Cli.run("tune " + SMALL + " --budget " + (least - 1) + " -o", out(), scene())
                .assertRefused("nothing fits");
        Cli.succeed("tune " + SMALL + " --budget " + least + " -o", out(), scene());
        assertThat(number(runTuned(scene()), "storage_bits")).isEqualTo(least);
    }

    @Test
    void aRateThatNoStorageGivesIsRefusedWithTheBestThereIs() {
        Cli.run("tune " + SMALL + " --fps 1000000 -o", out(), scene())
                .assertRefused("no storage gives 1000000 frames per second: the fastest design found makes");
    }

    @Test
    void aDesignWhoseDisplayRunsDryDoesNotFit() {
        Path trace = Scenes.write(folder, "fill", Scenes.FILL);
        String design = "-c fpga-sram --set tile.size=16 --set memory.latency=60";
        assertThat(number(run(trace, design + " --set fifo.display=1"), "scanout_underruns"))
                .isPositive();
        Cli.succeed("tune " + design + " --fps 1 -o", out(), trace);
        assertThat(runTuned(trace)).containsEntry("scanout_underruns", "0");
        Cli.run("tune " + design + " --set fifo.display=1 --budget 10M -o", out(), trace)
                .assertRefused("the display runs out of pixels");
    }

    @Test
    void anEmptyWorkloadGetsAWarningAndNoRecommendation() {
        Cli result = Cli.succeed(
                "tune " + SMALL + " --budget 10M -o", out(), Scenes.write(folder, "blank", "clear depth 1\n"));
        assertThat(result.err()).contains("blank draws nothing");
        assertThat(result.out()).contains("no design is recommended");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--budget lots|--budget takes a number of bits",
                "--budget 0|--budget takes a number of bits",
                "--budget 1,5M|--budget takes a number of bits",
                "--budget 1.5Ki|nothing fits in 1,536 bits",
                "--block-rams=-1|--block-rams takes a number of blocks",
                "--fps 0|--fps takes frames per second",
                "--fps 60 --within 2|--within sizes only the FIFOs",
                "--hold tile.sise|did you mean 'tile.size'"
            })
    void aGoalThatMakesNoSenseIsRefused(String flags, String cause) {
        Cli.run("tune " + flags + " -o", out(), scene()).assertRefused(cause);
    }
}
