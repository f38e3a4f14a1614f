package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.clock.Schedule;
import rastersim.command.Comparison;
import rastersim.command.EndFrame;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.Frame;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.watch.CycleRange;
import rastersim.testing.Traces;

class PixelHistoryTest {
    private static final Pattern WRITE =
            Pattern.compile("(?:sample (\\d): )?written: .*?\\[(\\w+)] becomes .*?\\[(\\w+)]");
    private static final Pattern TEST = Pattern.compile("\\[(\\d+)] (passes|fails) '(\\w+)' against \\S+ \\[(\\d+)]");

    @TempDir
    Path folder;

    private static TraceOptions of(List<Pixel> pixels) {
        return new TraceOptions(Set.of(), CycleRange.ALL, 1, false, pixels);
    }

    @ParameterizedTest
    @ValueSource(strings = {"immediate", "binned"})
    void everyVerdictIsToldInTheOrderOfTheCommands(String mode) {
        Pixel pixel = new Pixel(9, 10);
        String history = TracedRun.of(
                        folder,
                        Scenes.EVERY_FATE,
                        of(List.of(pixel)),
                        "pipeline.mode=" + mode,
                        "early_z.hierarchical=false")
                .text(pixel.fileName());
        String half = "0.5 [" + (1 << 23) + "]";
        String behind = "0.75 [" + (3 << 22) + "]";
        String far = "0.99999994 [16777215]";
        String blue = "(0, 0, 1, 1) [0000ffff]";
        String red = "(1, 0, 0, 1) [ff0000ff]";
        assertThat(history.replaceAll(" +", " "))
                .containsSubsequence(
                        "\nclear\n",
                        "depth_cache depth " + far,
                        "color_cache colour " + blue,
                        "\nprimitive 0:",
                        "vertex v0 xyzw (-0.875, 0.875, 0, 1) [",
                        "lands on column 2.00, row 2.00",
                        "rgba (1, 0, 0, 1) [65536 0 0 65536]",
                        "clipper unchanged",
                        "setup triangle in columns 2..30, rows 2..30",
                        // The centre is at 9.5, 10.5, so 12 / sqrt(2) from x + y = 32, and 8.5 and 7.5 of 28 along the
                        // sides.
                        "8.485",
                        "depth 0.5 [" + (1L << 39) + "]",
                        "weights (0.429, ",
                        "rasterizer quad at 8,10, mask 1111",
                        "early_z kept: depth " + half + " passes 'less' against " + far + " and is written",
                        "rop written: " + blue + " becomes " + red,
                        "\nprimitive 1:",
                        "early_z dropped: depth " + behind + " fails 'less' against " + half,
                        "\nprimitive 2:",
                        "rop dropped: depth " + behind + " fails 'less' against " + half,
                        "\nprimitive 3:",
                        "fragment dropped: discarded by the alpha test",
                        "\nprimitive 4:",
                        "setup dropped: it lies over the pixel, but its winding is culled",
                        "with colour " + red + ", depth " + half,
                        "\nprimitive 9:",
                        "clipper v0 xyzw",
                        "rop written: (0, 0, 0, 1) [000000ff] becomes (0, 0.502, 0, ",
                        "blended with src-alpha and one-minus-src-alpha",
                        "frame 2 ends")
                .doesNotContain("primitive 5", "primitive 6", "primitive 7", "primitive 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aStencilTestIsToldApartFromTheDepthTest(String earlyZ) {
        String triangle = Traces.draw("triangles", 0, 0, 30, 0, 0, 30);
        String scene = Traces.pixels(32, 32) + "clear stencil 5;stencil equal 5 255;stencilop zero keep incr;"
                + triangle + "depth less;" + triangle;
        Pixel pixel = new Pixel(3, 3);
        String history = TracedRun.of(folder, scene, of(List.of(pixel)), "early_z.enabled=" + earlyZ)
                .text(pixel.fileName());
        assertThat(history)
                .containsSubsequence(
                        "stencil reference 5 passes 'equal' against 5",
                        "stencil 5 becomes 6",
                        "dropped: stencil reference 5 fails 'equal' against 6",
                        "stencil 6 becomes 0")
                .doesNotContain("'less'", "'always'");
    }

    @Test
    void aNeighbourInTheQuadIsToldAsNotCovered() {
        Pixel pixel = new Pixel(4, 2);
        String trace = Traces.pixels(8, 8) + Traces.draw("points", 5.5, 2.5);
        assertThat(TracedRun.of(folder, trace, of(List.of(pixel))).text(pixel.fileName()))
                .contains("mask 0010, which leaves out the pixel")
                .doesNotContain("written");
    }

    @Test
    void verticesOutlastThousandsOfCulledPrimitives() {
        Pixel pixel = new Pixel(2, 2);
        String front = Traces.draw("triangles", 0, 0, 0, 64, 64, 0);
        String trace = Traces.pixels(64, 64) + front + "begin triangles;"
                + "vertex 99 0;vertex 99 9;vertex 90 0;".repeat(3000) + "end;" + front;
        String history = TracedRun.of(
                        folder,
                        trace,
                        of(List.of(pixel)),
                        "setup.latency=1024",
                        "clipper.interval=1",
                        "vertex.interval=1")
                .text(pixel.fileName());
        assertThat(history).containsSubsequence("primitive 0:", "v2 xyzw", "primitive 3001:", "v2 xyzw");
    }

    /** All histories of a row of pixels, against the run's own counts and against themselves. */
    @ParameterizedTest
    @MethodSource("rastersim.export.trace.Scenes#seeds")
    void historiesAgreeWithTheFrame(int seed) {
        Recording scene = Scenes.random(seed);
        int y = scene.size().height() / 2;
        List<Pixel> pixels = IntStream.range(0, scene.size().width())
                .filter(x -> x % 5 == 0)
                .mapToObj(x -> new Pixel(x, y))
                .toList();
        Config design = Scenes.design(seed);
        TracedRun run = TracedRun.of(folder, scene, design, of(pixels), Schedule.FAST);
        Frame frame = run.result().lastFrame();
        for (Pixel pixel : pixels) {
            String[] frames = run.text(pixel.fileName()).split("\nframe \\d+ ends.*\n", -1);
            String last = frames[frames.length - 2];
            int at = y * frame.size().width() + pixel.x();
            long shaded = last.lines()
                    .filter(line -> line.matches(".*(?<!color_cache) (colour \\(|discarded by).*"))
                    .count();
            assertThat(shaded).isEqualTo(frame.shaded()[at]);
            boolean kept = scene.commands().contains(new EndFrame(true));
            String[] colors = replay(kept ? String.join("\n", frames) : last);
            if (design.get(Settings.SAMPLES) == 1) {
                assertThat(colors[0]).isEqualTo("%08x".formatted(Integer.rotateLeft(frame.color()[at], 8)));
            }
        }
    }

    /** Checks that each write starts from the one before and each test is right, and returns the samples' colours. */
    private static String[] replay(String history) {
        String[] colors = Collections.nCopies(4, "000000ff").toArray(String[]::new);
        for (String line : history.lines().toList()) {
            if (line.contains("color_cache colour")) Arrays.fill(colors, line.replaceAll(".*\\[|]", ""));
            Matcher write = WRITE.matcher(line);
            if (write.find()) {
                int sample = write.group(1) == null ? 0 : Integer.parseInt(write.group(1));
                assertThat(write.group(2)).isEqualTo(colors[sample]);
                colors[sample] = write.group(3);
            }
            Matcher test = TEST.matcher(line);
            if (test.find()) {
                Comparison function = Comparison.valueOf(test.group(3).toUpperCase(Locale.ROOT));
                assertThat(function.passes(Long.parseLong(test.group(1)), Long.parseLong(test.group(4))))
                        .as(line)
                        .isEqualTo(test.group(2).equals("passes"));
            }
        }
        return colors;
    }
}
