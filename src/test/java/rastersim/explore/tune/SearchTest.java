package rastersim.explore.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Searches a made-up pipeline that is small enough to be searched exhaustively too. */
class SearchTest {
    private static final List<Integer> WIDTHS = List.of(400, 20, 100);
    private static final List<Integer> HIGHEST = List.of(900, 700, 50);

    /** The first two FIFOs hide one latency together, the third another; a depth of one halves the rate. */
    private static long cycles(Depths depths) {
        long exposed = 40L * Math.max(0, 60 - depths.get(0) - depths.get(1)) + 15L * Math.max(0, 30 - depths.get(2));
        return (depths.values().contains(1) ? 20_000 : 10_000) + exposed;
    }

    private static Trials trials() {
        return new Trials(
                WIDTHS,
                List.of(10_000L),
                0.01,
                batch -> batch.stream().map(depths -> List.of(cycles(depths))).toList());
    }

    private static Trial tune(Trials trials, int lookAhead) {
        Search search = new Search(trials, lookAhead);
        return search.tuned(search.byOccupancy(HIGHEST));
    }

    @Test
    void theBestUniformDepthIsTheLeastThatPasses() {
        // 29 adds 2 * 40 + 15 cycles, within the 100 allowed; 28 adds 190.
        assertThat(new Search(trials(), 1).bestUniform().depths().values()).containsExactly(29, 29, 29);
    }

    @Test
    void latencyIsHiddenInTheNarrowFifo() {
        Trials exhaustive = trials();
        for (int a = 1; a <= 4; a++) {
            for (int b = 1; b <= 60; b++) {
                for (int c = 1; c <= 30; c++) exhaustive.measure(new Depths(List.of(a, b, c)));
            }
        }
        assertThat(tune(trials(), 1).bits())
                .isEqualTo(exhaustive.smallestPassing().bits());
    }

    @Test
    void lookingAheadChangesNoTrial() {
        Trials alone = trials();
        Trials parallel = trials();
        tune(alone, 1);
        tune(parallel, 8);
        assertThat(parallel.all()).isEqualTo(alone.all());
    }
}
