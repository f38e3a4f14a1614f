package rastersim.explore.tune.search;

import java.util.List;
import java.util.Optional;

/**
 * A design that was run.
 *
 * @param time what the search is to bring down, in any unit
 * @param hopes for each knob, the share of that time that doubling it might save, by the critical path
 * @param used for each knob, a value above which nothing would have changed
 * @param starved the knobs of a display that ran out of pixels; such a design never passes
 */
public record Trial(
        Candidate design,
        double size,
        double time,
        List<Double> hopes,
        List<Integer> used,
        Optional<List<Integer>> starved) {
    /** The slack absorbs floating-point error at the very limit; it is far less than a cycle. */
    public boolean passes(double limit) {
        return starved.isEmpty() && time <= limit * (1 + 1e-14);
    }

    /** The share of an earlier trial's time that this one saves. */
    double gainOver(Trial other) {
        return 1 - time / other.time;
    }
}
