package rastersim.explore.tune.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Searches a made-up pipeline that is small enough to be searched exhaustively too. */
class SearchTest {
    private static final List<Integer> WIDTHS = List.of(400, 20, 100);
    private static final List<Knob> FIFOS = Stream.of("a", "b", "c")
            .map(key -> new Knob(key, Knob.Kind.FIFO, 1, 1024))
            .toList();
    private static final Candidate GIVEN = new Candidate(List.of(32, 32, 32));
    private static final double LIMIT = 10_100;

    /** The first two FIFOs hide one latency together, the third another; a depth of one halves the rate. */
    private static double cycles(Candidate depths) {
        long exposed = 40L * Math.max(0, 60 - depths.get(0) - depths.get(1)) + 15L * Math.max(0, 30 - depths.get(2));
        return (depths.values().contains(1) ? 20_000 : 10_000) + exposed;
    }

    private static double bits(Candidate depths) {
        return IntStream.range(0, 3)
                .map(fifo -> depths.get(fifo) * WIDTHS.get(fifo))
                .sum();
    }

    private static Trial trial(Candidate depths) {
        List<Double> hopes = IntStream.range(0, 3)
                .mapToObj(fifo -> 1 - cycles(depths.with(fifo, 2 * depths.get(fifo))) / cycles(depths))
                .toList();
        return new Trial(depths, bits(depths), cycles(depths), hopes, List.of(900, 700, 50), Optional.empty());
    }

    private static Trials trials() {
        return new Trials(batch -> batch.stream().map(SearchTest::trial).toList());
    }

    private static Search search(Trials trials, int lookAhead) {
        return new Search(new Space(FIFOS, SearchTest::bits, depths -> true), trials, lookAhead);
    }

    private static Trials exhaustive() {
        Trials all = trials();
        for (int a = 1; a <= 4; a++) {
            for (int b = 1; b <= 60; b++) {
                for (int c = 1; c <= 30; c++) all.measure(new Candidate(List.of(a, b, c)));
            }
        }
        return all;
    }

    @Test
    void latencyIsHiddenInTheNarrowFifo() {
        assertThat(search(trials(), 1).smallest(GIVEN, LIMIT).orElseThrow().size())
                .isEqualTo(exhaustive().smallest(LIMIT).orElseThrow().size());
    }

    @Test
    void aBudgetGoesFirstWhereABitSavesTheMostCycles() {
        // A slot of b saves 2 cycles a bit, one of c 0.15 and one of a 0.1: so 2 of a, 58 of b, and the rest for c.
        Trial fastest =
                search(trials(), 1).fastest(GIVEN, 2 * 400 + 58 * 20 + 10 * 100).orElseThrow();
        assertThat(fastest.design().values()).containsExactly(2, 58, 10);
    }

    @Test
    void aCacheGrowsPastSizesThatGainNothing() {
        List<Knob> cache = List.of(new Knob("bytes", Knob.Kind.CACHE, 64, 1 << 20));
        Trials trials = new Trials(batch -> batch.stream()
                .map(design -> new Trial(
                        design,
                        design.get(0),
                        design.get(0) >= 4096 ? 100 : 200,
                        List.of(design.get(0) >= 4096 ? 0 : 0.5),
                        List.of(1 << 20),
                        Optional.empty()))
                .toList());
        Search search = new Search(new Space(cache, design -> design.get(0), design -> true), trials, 1);
        assertThat(search.smallest(new Candidate(List.of(64)), 150)
                        .orElseThrow()
                        .size())
                .isBetween(4096.0, 4096 * 1.01);
    }

    @Test
    void lookingAheadChangesNoTrial() {
        Trials alone = trials();
        Trials parallel = trials();
        search(alone, 1).smallest(GIVEN, LIMIT);
        search(parallel, 8).smallest(GIVEN, LIMIT);
        assertThat(parallel.all()).isEqualTo(alone.all());
    }
}
