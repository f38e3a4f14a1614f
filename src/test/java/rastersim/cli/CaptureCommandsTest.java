package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.api.Design;
import rastersim.api.Scene;
import rastersim.api.Simulator;
import rastersim.testing.capture.Captures;
import rastersim.testing.capture.EventWriter;
import rastersim.testing.capture.Packing;

class CaptureCommandsTest {
    /** Frame 2 is the costliest. Its calls are 9 to 12: a clear, a small draw, a large one and the swap. */
    private static final Path CAPTURE = Captures.write(Captures.window(64, 64)
            + "glAccum 0 0; glRecti 0 0 8 8" + Captures.SWAP
            + "glClear COLOR_BUFFER_BIT; glRecti 0 0 4 4; glRecti 16 0 64 64" + Captures.SWAP
            + "glClear COLOR_BUFFER_BIT; glRecti 0 0 8 8" + Captures.SWAP);

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"pipeline.backends=1", "pipeline.backends=4", "pipeline.mode=binned"})
    void eachDrawHasItsCallItsWorkAndItsShareOfTheFrame(String setting) {
        Cli.succeed("run", CAPTURE, "--frame-range 2..3 --set " + setting + " -o", out);
        List<Map<String, String>> draws = Cli.rows(out.resolve("draws.csv"));
        assertThat(draws)
                .extracting("frame", "call", "primitives", "fragments")
                .containsExactly(
                        tuple("2", "10", "2", "16"), tuple("2", "11", "2", "3072"), tuple("3", "14", "2", "64"));
        long small = Long.parseLong(draws.get(0).get("cycles"));
        long large = Long.parseLong(draws.get(1).get("cycles"));
        long backEnds = setting.endsWith("4") ? 4 : 1;
        assertThat(large).as("a ROP writes at most a quad a cycle").isGreaterThan(3072 / 4 / backEnds - 16);
        assertThat(small + large)
                .isLessThanOrEqualTo(Long.parseLong(
                        Cli.rows(out.resolve("frames.csv")).get(0).get("cycles")));
    }

    @Test
    void theReportNamesTheWorstFrameTheCostliestDrawAndWhatWasIgnored() {
        Cli run = Cli.succeed("run", CAPTURE, "--frame-range 2..3 --pixel 20,20 -o", out);
        assertThat(run.out())
                .contains("frames 2 to 3", "the worst is frame 2,", "draw 1 (call 11 glRecti)", "frame 3 ends");
        assertThat(run.err()).contains("ignored once: glAccum");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("ignored once: glAccum", "<figcaption>call 11 glRecti: ");
        assertThat(out.resolve("frames").toFile().list()).containsExactlyInAnyOrder("0002.png", "0003.png");
        assertThat(Cli.rows(out.resolve("frames.csv"))).extracting("frame").containsExactly("2", "3");
    }

    @Test
    void everyCommandAndTheApiTakeTheSameFrame() {
        Cli.succeed("run", CAPTURE, "--frame-range 3 -o", out.resolve("run"));
        String cycles = Cli.summary(out.resolve("run")).get("cycles");
        Cli.succeed("render", CAPTURE, "--frame-range 3 -o", out.resolve("frame.png"));
        Cli.succeed("compare", out.resolve("frame.png"), out.resolve("run/frame.png"));
        Cli.succeed("sweep", CAPTURE, "--frame-range 3 --vary fifo.depth=32 -o", out.resolve("sweep"));
        assertThat(Cli.rows(out.resolve("sweep/sweep.csv")))
                .extracting("cycles")
                .containsExactly(cycles);
        Cli.succeed("tune", CAPTURE, "--frame-range 3 -o", out.resolve("tune"));
        assertThat(out.resolve("tune/tune.csv")).content().contains(cycles);
        assertThat(Cli.succeed("bench", CAPTURE, "--frame-range 3 --warm-up 0 --repetitions 1")
                        .out())
                .contains("," + cycles + "\n");
        assertThat(Simulator.of(Design.defaults())
                        .withWarnings(warning -> {})
                        .run(Scene.load(CAPTURE).withFrames(3, 3))
                        .cycles())
                .hasToString(cycles);
    }

    @Test
    void aCaptureOfEveryKindOfStateCanBeSwept() throws IOException {
        Path capture =
                Captures.write(Files.readString(Path.of("src/test/resources/rastersim/workload/seeds/seed.calls")));
        Cli.succeed(
                "sweep",
                capture,
                "--frame-range 2 --vary pipeline.backends=1,4 --vary pipeline.mode=immediate,binned -o",
                out);
        assertThat(Cli.rows(out.resolve("sweep.csv")).stream()
                        .map(row -> row.get("frame_sha256"))
                        .distinct())
                .singleElement()
                .asString()
                .hasSize(64);
    }

    @Test
    void aRangeTakesFramesOfAnOrbit() {
        Cli.succeed("render traces/assets/cube.obj --size 32x32 --orbit 5 --frames", out.resolve("all"));
        Cli.succeed(
                "render traces/assets/cube.obj --size 32x32 --orbit 5 --frame-range 4.. --frames", out.resolve("some"));
        assertThat(out.resolve("some/0003.png")).doesNotExist();
        assertThat(out.resolve("some/0004.png")).hasSameBinaryContentAs(out.resolve("all/0004.png"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, counted from 1",
        "3..2, ends before it starts",
        "1-3, --frame-range takes N",
        "4, there is no frame 4"
    })
    void aBadRangeIsRefused(String range, String cause) {
        Cli.run("run", CAPTURE, "--frame-range " + range + " -o", out).assertRefused(cause);
    }

    @Test
    void memoryDoesNotGrowWithTheCapturesLength() throws IOException {
        EventWriter events = new EventWriter();
        byte[] image = new byte[256 * 256 * 4];
        events.call("glViewport", List.of(0L, 0L, 8L, 8L), null, 0, true);
        for (int frame = 0; frame < 400; frame++) {
            events.call(
                    "glTexImage2D", List.of(0xDE1L, 0L, 4L, 256L, 256L, 0L, 0x1908L, 0x1401L, image), null, 0, false);
            events.call("glRecti", List.of(-1L, -1L, 1L, 1L), null, 0, false)
                    .call("glXSwapBuffers", List.of(), null, 0, false);
        }
        Path file = Captures.write(Packing.GZIP.pack(events.toArray()));
        Cli render =
                Cli.await(Cli.process("-Xmx32m", "render", file, "--frame-range 400 -o", out.resolve("frame.png")));
        assertThat(render.code())
                .as("100 MB of images in a heap of 32: " + render.err())
                .isZero();
    }
}
