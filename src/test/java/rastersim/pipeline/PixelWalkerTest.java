package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.Choices.Traversal;
import rastersim.config.Domain;
import rastersim.datapath.Frame;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** The walkers that look at one pixel a step, and the rules for where a sample is and who draws it. */
class PixelWalkerTest {
    private static long count(String trace, Count count, String... settings) {
        return Traces.run(trace, settings).totals().get(count);
    }

    /** The triangle (0, 0) (n, 0) (0, n) has n - 1 - r samples in row r, as its long edge keeps none. */
    @ParameterizedTest
    @ValueSource(ints = {8, 20})
    void theBoxWalkerPaysForItsBoxAndTheEdgeWalkerForRowsAndFragments(int n) {
        String trace = pixels(32, 32) + draw("triangles", 0, 0, n, 0, 0, n);
        assertThat(count(trace, Count.POSITIONS_VISITED, "rasterizer.traversal=pixel-box"))
                .isEqualTo(n * n);
        assertThat(count(trace, Count.POSITIONS_VISITED, "rasterizer.traversal=pixel-edge"))
                .isEqualTo(n + n * (n - 1) / 2);
    }

    /**
     * The first row takes its samples and the step out. Each further one also takes the decision and the step back in.
     */
    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void theSerpentineWalkerTakesThreeMoreStepsForARowUnderAVerticalEdge(int side) {
        String trace = pixels(32, 32) + "pointsize " + side + ";" + draw("points", 8 + side / 2.0, 8 + side / 2.0);
        assertThat(count(trace, Count.POSITIONS_VISITED, "rasterizer.traversal=serpentine"))
                .isEqualTo(side + 1 + (side - 1) * (side + 3));
    }

    /** One row of w columns: to the far side, a step beyond it and back, then to the near side and a step up. */
    @Test
    void anEmptyFirstRowIsSearchedTwiceIfSetupSendsIt() {
        String sliver = pixels(32, 32) + draw("triangles", 4.25, 4.125, 13.75, 4.125, 4.25, 4.25);
        int width = 10;
        assertThat(count(sliver, Count.POSITIONS_VISITED, "rasterizer.traversal=serpentine", "setup.cull_empty=false"))
                .isEqualTo((width + 1) + (width + 2) + 1);
        assertThat(count(sliver, Count.PRIMITIVES_CULLED_EMPTY, "rasterizer.traversal=serpentine"))
                .isOne();
    }

    @Test
    void fragmentsFlowSinglyThroughNarrowerFifos() {
        String fill = pixels(16, 16) + Traces.layer(16, 16, 0.5);
        RunResult single = Traces.run(fill, "rasterizer.traversal=pixel-edge");
        assertThat(Traces.stage(single, "rop").itemsOut()).isEqualTo(256);
        // Three more depths, colours and bits of the mask, and a bit less in each coordinate.
        assertThat(ropWidth(Traces.run(fill)) - ropWidth(single)).isEqualTo(3 * (24 + 32) + 3 - 2);
    }

    private static int ropWidth(RunResult run) {
        return run.netlist().inputsOf(run.netlist().block("rop")).get(0).widthBits();
    }

    /** The rectangle holds the lower left corner of pixel (2, 2), and the centre of pixel (1, 3). */
    @ParameterizedTest
    @CsvSource({
        "center, frustum, 1, 3",
        "corner, frustum, 2, 2",
        "center, homogeneous, 1, 3",
        "corner, homogeneous, 2, 2"
    })
    void aPixelIsSampledWhereTheSettingSays(String position, String clipper, int x, int y) {
        Frame frame = Traces.render(
                pixels(4, 4) + draw("triangle-fan", 1.25, 2.75, 2.25, 2.75, 2.25, 3.75, 1.25, 3.75),
                "rasterizer.sample_position=" + position,
                "clipper.mode=" + clipper);
        assertThat(IntStream.range(0, 16).filter(pixel -> frame.color()[pixel] == -1))
                .containsExactly(4 * y + x);
    }

    /** A square with its corners on centres has 8 by 8 samples, or 9 by 9 with the 9 on its diagonal twice. */
    @ParameterizedTest
    @EnumSource(Traversal.class)
    void withNoTieRuleEveryEdgeKeepsItsSamples(Traversal traversal) {
        String square = pixels(16, 16) + draw("triangle-fan", 2.5, 2.5, 10.5, 2.5, 10.5, 10.5, 2.5, 10.5);
        String walker = "rasterizer.traversal=" + Domain.spell(traversal);
        assertThat(count(square, Count.FRAGMENTS_WRITTEN, walker)).isEqualTo(64);
        assertThat(count(square, Count.FRAGMENTS_WRITTEN, walker, "rasterizer.tie_rule=none"))
                .isEqualTo(81 + 9);
        assertThat(count(
                        square,
                        Count.FRAGMENTS_WRITTEN,
                        walker,
                        "rasterizer.tie_rule=none",
                        "clipper.mode=homogeneous"))
                .isEqualTo(81 + 9);
    }
}
