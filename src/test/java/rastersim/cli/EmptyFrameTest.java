package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.workload.FileFixture;

class EmptyFrameTest extends FileFixture {
    private static final String TRIANGLE = "begin triangles; vertex -1 -1; vertex 1 -1; vertex 0 1; end";
    private static final String SPECK = "begin points; vertex 0.01 0.01; end";
    private static final String TETRAHEDRON = "v 0 0 0; v 1 0 0; v 0 1 0; v 0 0 1; f 1 3 2; f 1 2 4; f 1 4 3; f 2 3 4";

    /** Returns the warnings, which both commands must agree on. */
    private String runAndRender(Path workload) {
        Cli run = Cli.succeed("run --size 64x64", workload, "-o", folder.resolve("out"));
        Cli render = Cli.succeed("render --size 64x64 --jobs 3", workload, "-o", folder.resolve("frame.png"));
        assertThat(render.err()).isEqualTo(run.err());
        assertThat(run.out().contains("bottleneck"))
                .isEqualTo(!summary().get("bottleneck").equals("none"));
        return run.err();
    }

    private Map<String, String> summary() {
        return Cli.summary(folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cull front|culled|facing away",
                "translate 0 0 5|clipped|near and far",
                "scale 1e-5 1e-5 1|shrunk|stray vertex",
                "alphatest never 0|transparent|alpha test",
                "color 1 1 1 0; blend src-alpha one-minus-src-alpha|transparent|their alpha",
                "depth greater|hidden|depth test"
            })
    void anEmptyFrameHasACauseAndNoBottleneck(String state, String cause, String words) {
        assertThat(runAndRender(write("t.rtrace", state + "; " + TRIANGLE)))
                .contains("warning: nothing was drawn", words)
                .hasLineCount(1);
        assertThat(summary()).containsEntry("bottleneck", "none").containsEntry("bottleneck_cause", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {TETRAHEDRON + "; v 0 0 -9932914; f 1 2 5", TETRAHEDRON + "; v 0 0 -5000; f 1 2 5"})
    void aStrayVertexIsSuspectedWhenAModelShrinks(String obj) {
        assertThat(runAndRender(write("m.obj", obj))).contains("nothing was drawn", "stray vertex");
        assertThat(summary()).containsEntry("bottleneck", "none");
    }

    @Test
    void aStrayPointIsSuspectedWhenACloudPilesUp() {
        Path cloud = write("m.obj", "v 0 0 0; v 1 0 0; v 0 1 0; v 0 0 1; v 1 1 1; v 1e9 0 0; p 1 2 3 4 5 6");
        assertThat(Cli.succeed("render", cloud, "-o", folder.resolve("frame.png"))
                        .err())
                .contains("next to nothing was drawn", "stray vertex");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--near 100", "--far 0.01"})
    void aPlaneThatCutsTheModelAwayIsSuspected(String plane) {
        assertThat(Cli.succeed("render", plane, write("m.obj", TETRAHEDRON), "-o", folder.resolve("frame.png"))
                        .err())
                .contains("near and far");
    }

    @Test
    void aSmallDrawingThatLosesNothingIsNotEmpty() {
        assertThat(runAndRender(write("t.rtrace", SPECK))).isEmpty();
    }

    @Test
    void onlyTheEmptyFramesOfARunLoseTheirBottleneck() {
        Path trace = write("t.rtrace", "frame; " + TRIANGLE + "; frame; cull front; " + TRIANGLE);
        assertThat(runAndRender(trace))
                .contains("in 2 of 3 frames, such as frame 3", "facing away")
                .hasLineCount(1);
        assertThat(Cli.rows(folder.resolve("out/frames.csv")))
                .extracting(row -> row.get("bottleneck").equals("none"))
                .containsExactly(true, false, true);
        assertThat(summary().get("bottleneck")).isNotEqualTo("none");
    }

    @Test
    void aSweepOfAnEmptyWorkloadWarnsOnceAndRecommendsNothing() {
        Cli sweep = Cli.succeed(
                "sweep --size 64x64 --vary fifo.depth=2,4",
                write("t.rtrace", "cull front; " + TRIANGLE),
                "-o",
                folder.resolve("out"));
        assertThat(sweep.err()).containsOnlyOnce("was drawn in 2 points").contains("facing away");
        assertThat(sweep.out()).doesNotContain("bottleneck", "Best");
        assertThat(Cli.rows(folder.resolve("out/sweep.csv")))
                .extracting(row -> row.get("bottleneck"))
                .containsExactly("none", "none");
    }
}
