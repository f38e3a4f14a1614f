package rastersim.explore.tune;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The two usual ways to size FIFOs, and the search that starts from them. */
final class Search {
    private static final int NONE_SPARED = -1;
    private static final int MOST_TRADES = 6;
    private static final int MOST_FAILED_TRADES = 2;

    private final Trials trials;
    private final Descent descent;

    Search(Trials trials, int lookAhead) {
        this.trials = trials;
        descent = new Descent(trials, lookAhead);
    }

    /** The least depth that passes when every FIFO has it: by doubling, then bisection. */
    Trial bestUniform() {
        int passing = 1;
        while (!trials.passes(uniform(passing))) passing *= 2;
        int failing = passing / 2;
        while (passing - failing > 1) {
            int middle = (passing + failing) / 2;
            if (trials.passes(uniform(middle))) passing = middle;
            else failing = middle;
        }
        return uniform(passing);
    }

    /** A FIFO at its highest occupancy is full and stalls its writer; if that costs too much, each gets a slot more. */
    Trial byOccupancy(List<Integer> highest) {
        Trial exact = trials.measure(
                new Depths(highest.stream().map(peak -> Math.max(1, peak)).toList()));
        if (trials.passes(exact)) return exact;
        return trials.measure(new Depths(
                highest.stream().map(peak -> Math.min(Tuner.DEEP, peak + 1)).toList()));
    }

    /** The smallest passing trial of all, so never worse than the usual methods once those are measured. */
    Trial tuned(Trial byOccupancy) {
        descent.from((trials.passes(byOccupancy) ? byOccupancy : uniform(Tuner.DEEP)).depths(), 2, NONE_SPARED);
        int failed = 0;
        for (int trade = 0; trade < MOST_TRADES && failed < MOST_FAILED_TRADES; trade++) {
            failed = trade(failed) ? 0 : failed + 1;
        }
        descent.from(trials.smallestPassing().depths(), Tuner.DEEP, NONE_SPARED);
        return trials.smallestPassing();
    }

    /** Deepens the FIFO that buys the most cycles per bit (or a runner-up), and spends those cycles on the others. */
    private boolean trade(int rank) {
        Trial before = trials.smallestPassing();
        List<Depths> grown = IntStream.range(0, trials.fifos())
                .mapToObj(fifo -> deepened(before.depths(), fifo))
                .toList();
        trials.prepare(grown);
        List<Trial> measured = grown.stream().map(trials::measure).toList();
        IntStream.range(0, grown.size())
                .boxed()
                .filter(fifo -> measured.get(fifo).slowdown() < before.slowdown())
                .sorted(Comparator.comparingDouble(fifo -> (measured.get(fifo).slowdown() - before.slowdown())
                        / (measured.get(fifo).bits() - before.bits())))
                .skip(rank)
                .findFirst()
                .ifPresent(fifo -> descent.from(grown.get(fifo), 8, fifo));
        return trials.smallestPassing().bits() < before.bits();
    }

    private static Depths deepened(Depths depths, int fifo) {
        return depths.with(fifo, Math.min(Tuner.DEEP, depths.get(fifo) + Math.max(1, depths.get(fifo) / 4)));
    }

    private Trial uniform(int depth) {
        return trials.measure(Depths.uniform(trials.fifos(), depth));
    }
}
