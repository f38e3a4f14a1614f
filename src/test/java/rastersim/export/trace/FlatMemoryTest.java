package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.export.OutputFolder;
import rastersim.export.trace.file.RowQueue;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.watch.CycleRange;
import rastersim.testing.Jvm;
import rastersim.testing.Traces;

/** Traces, in a JVM of its own, more than that JVM's heap could hold. */
class FlatMemoryTest {
    private static final int PRIMITIVES_PER_DRAW = 1000;
    private static final int DRAWS = 150;

    /** In binned mode the first triangle waits for the end of the frame, and all the culled ones wait behind it. */
    public static void main(String[] args) {
        String culled = Traces.file(".obj", "v 0 0 0\nv 8 0 0\nv 0 8 0\n" + "f 1 2 3\n".repeat(PRIMITIVES_PER_DRAW));
        String trace = Traces.pixels(16, 16) + "cull back;" + Traces.draw("triangles", 0, 0, 0, 16, 16, 0)
                + ("mesh " + culled + ";").repeat(DRAWS);
        Set<TraceKind> kinds = EnumSet.of(TraceKind.CSV, TraceKind.VCD, TraceKind.PERFETTO);
        TraceOptions options = new TraceOptions(kinds, CycleRange.ALL, 1000, false, List.of(new Pixel(12, 12)));
        TracedRun.of(
                Path.of(args[0]), trace, options, "pipeline.mode=binned", "clipper.interval=1", "setup.interval=1");
    }

    @Test
    void primitivesThatWaitBehindTheBinnerDoNotFillTheHeap(@TempDir Path folder)
            throws IOException, InterruptedException {
        // Their rows take 150,000 x 392 bytes = 59 MB.
        Jvm.succeed("-Xmx40m", "-XX:+UseSerialGC", getClass().getName(), folder.toString());
        try (Stream<String> rows = Files.lines(folder.resolve("trace-primitives.csv"))) {
            assertThat(rows.filter(row -> row.contains(",culled_facing,")).count())
                    .isEqualTo(PRIMITIVES_PER_DRAW * DRAWS);
        }
    }

    @Test
    void aReusedRowStartsBlank(@TempDir Path path) {
        try (OutputFolder out = new OutputFolder(path, "run", warning -> {});
                TraceFolder folder = new TraceFolder(out, false)) {
            RowQueue rows = new RowQueue(2, folder);
            for (long row = 0; row < 50_000; row++) {
                if (rows.get(row, 1) != 0 || (row >= 5000 && rows.get(row - 5000, 1) != row - 5000 + 1)) {
                    throw new AssertionError("row " + row);
                }
                rows.set(row, 1, row + 1);
                rows.dropBefore(Math.max(0, row - 5000));
            }
        }
    }
}
