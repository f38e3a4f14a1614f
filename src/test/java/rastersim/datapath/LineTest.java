package rastersim.datapath;

import static org.assertj.core.api.Assertions.assertThat;
import static rastersim.testing.Traces.draw;
import static rastersim.testing.Traces.pixels;

import java.awt.geom.Line2D;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Config;
import rastersim.testing.Traces;

class LineTest {
    private static final int SIDE = 64;

    private static int[] hits(String draws, LineAlgorithm algorithm) {
        return Traces.run(Traces.of(pixels(SIDE, SIDE) + draws), Config.DEFAULT.with(BackEndSettings.LINES, algorithm))
                .lastFrame()
                .shaded();
    }

    private static double[] points(Random random, int count) {
        int steps = random.nextBoolean() ? 2 : 256;
        return random.ints(2L * count, 8 * steps, 56 * steps)
                .mapToDouble(it -> (double) it / steps)
                .toArray();
    }

    @Property(seed = "1", tries = 500)
    void everyAlgorithmStaysNearTheLineAndLeavesNoGapInAnyOctant(@ForAll long seed, @ForAll LineAlgorithm algorithm) {
        Random random = new Random(seed);
        double[] p = points(random, 2);
        int width = 1 + random.nextInt(2) * random.nextInt(5);
        int[] hits = hits("linewidth " + width + ";" + draw("lines", p), algorithm);
        int major = Math.abs(p[3] - p[1]) > Math.abs(p[2] - p[0]) ? 1 : 0;
        int[] inColumn = new int[SIDE];
        for (int i = 0; i < hits.length; i++) {
            if (hits[i] == 0) continue;
            inColumn[major == 0 ? i % SIDE : i / SIDE]++;
            double distance = Line2D.ptSegDist(p[0], p[1], p[2], p[3], i % SIDE + 0.5, i / SIDE + 0.5);
            assertThat(hits[i]).isOne();
            assertThat(distance).isLessThanOrEqualTo(width / 2.0 + Math.sqrt(0.5));
        }
        int from = (int) Math.min(p[major], p[2 + major]) + 1 + width / 2;
        int to = (int) Math.max(p[major], p[2 + major]) - 1 - width / 2;
        for (int column = from + 1; column < to; column++) {
            assertThat(inColumn[column]).isBetween(width, (int) Math.ceil(1.42 * width));
        }
    }

    @ParameterizedTest
    @EnumSource(LineAlgorithm.class)
    void aLineOnTheBorderBetweenRowsIsOneRowThick(LineAlgorithm algorithm) {
        int[] hits = hits(draw("lines", 10, 20, 30, 20), algorithm);
        assertThat(IntStream.range(0, hits.length).filter(i -> hits[i] > 0).toArray())
                .isEqualTo(IntStream.range(19 * SIDE + 10, 19 * SIDE + 30).toArray());
    }

    @Test
    void midpointPicksBresenhamsPixels() {
        int[] hits = hits(draw("lines", 0.5, 0.5, 7.5, 3.5), LineAlgorithm.MIDPOINT);
        int[] rows = {0, 0, 1, 1, 2, 2, 3};
        assertThat(IntStream.range(0, hits.length).filter(i -> hits[i] > 0).toArray())
                .isEqualTo(IntStream.range(0, 7).map(x -> rows[x] * SIDE + x).toArray());
    }

    @Property(seed = "2", tries = 300)
    void midpointDrawsAStripsSharedVertexOnce(@ForAll long seed) {
        double[] p = points(new Random(seed), 3);
        int shared = ((int) Math.ceil(p[3]) - 1) * SIDE + (int) p[2];
        boolean lastGoesNowhere = shared == ((int) Math.ceil(p[5]) - 1) * SIDE + (int) p[4];
        assertThat(hits(draw("line-strip", p), LineAlgorithm.MIDPOINT)[shared]).isEqualTo(lastGoesNowhere ? 0 : 1);
    }

    @ParameterizedTest
    @EnumSource(LineAlgorithm.class)
    void aLineThatLeavesTheScreenReachesItsEdgesAndItsColourFollowsIt(LineAlgorithm algorithm) {
        String trace = pixels(SIDE, SIDE) + "begin lines;color 1 0 0;vertex 160 5.5;color 0 0 0;vertex -95 5.5;end";
        int[] color = Traces.render(Traces.of(trace), Config.DEFAULT.with(BackEndSettings.LINES, algorithm))
                .color();
        for (int x = 0; x < SIDE; x++) {
            assertThat(color[5 * SIDE + x] >> 16 & 0xFF).isBetween(x + 95, x + 96);
        }
    }
}
