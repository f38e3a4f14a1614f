package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.export.OutputFolder;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.vectors.VectorFiles;
import rastersim.export.trace.watch.CycleRange;
import rastersim.pipeline.RasterizerRig;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Totals;
import rastersim.testing.Traces;

/** The example in src/test/verilog against the Java rasterizer stage, through the files of {@code --trace vectors}. */
class VerilogTest {
    private static final TraceOptions VECTORS = TraceOptions.of(Set.of(TraceKind.VECTORS), CycleRange.ALL);
    private static final int WIDTH = 75;
    private static final int HEIGHT = 53;

    @TempDir
    Path folder;

    @BeforeEach
    void needsASimulator() {
        Icarus.require();
    }

    /** Mostly small, some large, thin or cut by the frame, and a third on half pixels, where the fill rule decides. */
    private static Recording triangles(int count, Random random) {
        StringBuilder text = new StringBuilder(Traces.pixels(WIDTH, HEIGHT) + "depth less;");
        for (int i = 0; i < count; i++) {
            if (i % 100 == 50) text.append("clear depth 1;");
            if (i == count / 2) text.append("frame;");
            double x = random.nextDouble(WIDTH);
            double y = random.nextDouble(HEIGHT);
            double across = random.nextInt(12) == 0 ? 50 : 6;
            double down = random.nextInt(12) == 0 ? 40 : 6;
            double grid = i % 3 == 0 ? 2 : 4096;
            text.append("begin triangles;");
            for (int corner = 0; corner < 3; corner++) {
                text.append("vertex " + Math.rint((x + random.nextDouble(-across, across)) * grid) / grid + " "
                        + Math.rint((y + random.nextDouble(-down, down)) * grid) / grid + " "
                        + random.nextDouble(0.01, 1) + ";");
            }
            text.append("end;");
        }
        return Traces.of(text.toString());
    }

    /** The vectors of the stage alone, with shapes coming and quads and planes leaving at random. */
    private Path recordUnderRandomPressure(int count, Config config) {
        Random random = new Random(count);
        RasterizerRig rig = new RasterizerRig(config, triangles(count, random), random);
        try (OutputFolder out = new OutputFolder(folder, "run", warning -> {})) {
            try (TraceFolder files = new TraceFolder(out, false)) {
                VectorFiles vectors = new VectorFiles(rig.fifos(), config, CycleRange.ALL, files, warning -> {});
                vectors.finish(rig.run(vectors));
            }
            out.commit();
        }
        return folder.resolve("vectors");
    }

    private static Map<String, Long> pass(Path vectors) throws IOException, InterruptedException {
        String output = Icarus.simulate(vectors, UnaryOperator.identity());
        assertThat(output).startsWith("PASS");
        System.out.print(output);
        return Pattern.compile("(\\w+)=(\\d+)")
                .matcher(output)
                .results()
                .collect(Collectors.toMap(match -> match.group(1), match -> Long.valueOf(match.group(2))));
    }

    @Test
    void itAgreesWithAWholeRunOnAThousandTriangles() throws IOException, InterruptedException {
        TracedRun run =
                TracedRun.of(folder, triangles(1000, new Random(1)), VECTORS, "fifo.depth=4", "fragment.lanes=2");
        Map<String, Long> seen = pass(folder.resolve("vectors"));
        Totals totals = run.result().totals();
        assertThat(seen.get("triangles"))
                .isEqualTo(totals.get(Count.PRIMITIVES_RASTERIZED))
                .isGreaterThan(1000);
        assertThat(seen.get("quads")).isEqualTo(totals.get(Count.QUADS_RASTERIZED));
        assertThat(seen.get("quad_stalls") + seen.get("planes_stalls"))
                .isPositive()
                .isEqualTo(Traces.stage(run.result(), "rasterizer").blocked());
    }

    @ParameterizedTest
    @CsvSource({
        "1000, fifo.depth=2 tile.size=8 rasterizer.latency=4",
        "100, fifo.depth=3 tile.size=4 rasterizer.latency=1 precision.subpixel_bits=0 precision.rounding=truncate",
        "60, fifo.depth=1 tile.size=64 pipeline.samples=4 clipper.mode=guard-band precision.depth_bits=32"
    })
    void itAgreesUnderRandomBackPressure(int count, String settings) throws IOException, InterruptedException {
        Map<String, Long> seen = pass(recordUnderRandomPressure(count, Traces.design(settings.split(" "))));
        assertThat(seen.get("triangles")).isGreaterThanOrEqualTo(count < 1000 ? count / 2 : count);
        assertThat(seen.get("quad_stalls")).isGreaterThan(count);
        assertThat(seen.get("planes_stalls")).isGreaterThan(count);
    }

    @Test
    void aFaultInAnyPartIsCaught() throws IOException, InterruptedException {
        Path vectors = recordUnderRandomPressure(60, Traces.design("fifo.depth=2", "rasterizer.latency=6"));
        pass(vectors);
        Map<String, String> faults = Map.of(
                "add[STEP_BITS-1:0] >= by", "add[STEP_BITS-1:0] > by",
                "row + i < middle_row", "row + i <= middle_row",
                "tile_left + TILE < band_right", "tile_left + TILE <= band_right",
                " + $signed(DEPTH_BIAS)", "",
                "(planes_sent || planes_ready)", "(planes_sent || planes_ready || !found)",
                "out_ready || !(&valid[LAST:i])", "out_ready || !valid[LAST]",
                "in_ready = occupancy != DEPTH", "in_ready = occupancy != DEPTH || pop");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            assertThat(Icarus.simulate(vectors, source -> source.replace(fault.getKey(), fault.getValue())))
                    .as(fault.getKey())
                    .contains("MISMATCH")
                    .doesNotContain("PASS");
        }
    }
}
