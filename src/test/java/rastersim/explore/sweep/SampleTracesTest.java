package rastersim.explore.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.analysis.Summary;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.explore.Fingerprint;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Holds the shapes of the curves that docs/exploring.md explains. */
class SampleTracesTest {
    @TempDir
    Path folder;

    /** The trace's points along one axis. */
    private List<Measured> curve(String trace, String axis) {
        Workload workload = Workload.of(Path.of("traces", trace + ".rtrace"), WorkloadOptions.DEFAULT);
        Grid grid = new Grid(
                List.of(new Subject(trace, workload, warning -> {})), Config.DEFAULT, List.of(Axis.parse(axis)));
        return new Sweep(grid, folder, news -> {})
                .runHere(grid.checkedPoints(), new Workers(2), ProgressListener.NONE)
                .measured();
    }

    @Test
    void everySampleHasAFingerprintOfItsOwnThatRepeats() throws IOException {
        List<Path> traces;
        try (Stream<Path> files = Files.list(Path.of("traces"))) {
            traces = files.filter(file -> file.toString().endsWith(".rtrace")).toList();
        }
        List<String> prints = traces.stream().map(SampleTracesTest::fingerprint).toList();
        assertThat(prints).hasSizeGreaterThan(4).doesNotHaveDuplicates();
        assertThat(traces).map(SampleTracesTest::fingerprint).isEqualTo(prints);
    }

    private static String fingerprint(Path trace) {
        return Fingerprint.of(
                Recording.of(Workload.of(trace, WorkloadOptions.DEFAULT).open(warning -> {})));
    }

    @Test
    void depthHasAKneeWhereLatencyIsHiddenAndBandwidthTakesOver() {
        List<Measured> curve = curve("memory", "fifo.depth=2,32,256");
        assertThat(Study.knee(curve)).contains(curve.get(1));
        assertThat(curve)
                .extracting(point -> point.summary().text(Summary.BOTTLENECK_CAUSE))
                .containsExactly("latency", "bandwidth", "bandwidth");
    }

    @Test
    void smallTilesSaveBytesOnThinLinesAndCostStepsOnLargeSquares() {
        List<Measured> lines = curve("wireframe", "tile.size=8,16");
        assertThat(lines.get(0).get(Summary.CYCLES)).isLessThan(lines.get(1).get(Summary.CYCLES));
        assertThat(lines.get(0).get(Summary.MEMORY_BYTES))
                .isLessThan(lines.get(1).get(Summary.MEMORY_BYTES));

        List<Measured> squares = curve("fill", "tile.size=8,16");
        assertThat(squares.get(0).get(Summary.CYCLES))
                .isGreaterThan(squares.get(1).get(Summary.CYCLES));
        assertThat(squares.get(0).get("positions_visited"))
                .isGreaterThan(squares.get(1).get("positions_visited"));
    }
}
