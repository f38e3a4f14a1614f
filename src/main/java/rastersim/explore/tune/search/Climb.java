package rastersim.explore.tune.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Grows a small design, always where the critical path promises the most for the room. On the way it draws the curve of
 * time against size. FIFOs grow on that promise alone, many in one run; a cache has to prove itself.
 */
final class Climb {
    /** Knobs that promise this part of what the best one does, for their room, grow with it. */
    private static final double NEAR_BEST = 0.3;

    private static final double LEAST_HOPE = 1e-5;

    /** Other shapes are tried each time that the design has grown by this factor. */
    private static final double RESHAPE_EVERY = 1.5;

    private static final int LONGEST_JUMP = 128;

    private final Space space;
    private final Trials trials;

    // For each knob: how much of its promise it kept last time, and the factor by which it grows next.
    private final double[] trust;
    private final int[] jump;

    Climb(Space space, Trials trials) {
        this.space = space;
        this.trials = trials;
        trust = new double[space.knobs().size()];
        jump = new int[trust.length];
        Arrays.fill(trust, 1);
        Arrays.fill(jump, 2);
    }

    /** Goes on until a trial is enough, or nothing promises a gain. */
    void from(Candidate start, Predicate<Trial> isEnough) {
        Trial at = trials.measure(start);
        double reshapedAt = 0;
        while (!isEnough.test(at)) {
            Candidate fed = withDisplayFed(at);
            double best = bestPromise(at);
            if (!fed.equals(at.design())) {
                at = trials.measure(fed);
            } else if (at.size() >= RESHAPE_EVERY * reshapedAt) {
                reshapedAt = at.size();
                at = reshaped(at, NEAR_BEST * best);
            } else if (best > 0) {
                at = grown(at, NEAR_BEST * best);
            } else {
                return;
            }
        }
    }

    private Candidate withDisplayFed(Trial at) {
        Candidate design = at.design();
        for (int knob : at.starved().orElse(List.of())) design = design.with(knob, space.raised(design, knob, 2));
        return design;
    }

    private double bestPromise(Trial at) {
        return IntStream.of(space.sized())
                .mapToDouble(knob -> promise(at, knob))
                .max()
                .orElse(0);
    }

    /** The gain for each unit of size. A step that takes no room is as good as any. */
    private double promise(Trial at, int knob) {
        double hope = trust[knob] * at.hopes().get(knob);
        int from = at.design().get(knob);
        if (hope < LEAST_HOPE || from == space.knobs().get(knob).most()) return 0;
        double room = space.growth(at.design(), knob, from, space.raised(at.design(), knob, jump[knob]));
        return hope / Math.max(room, 1e-6 * at.size());
    }

    /** The price is the gain that a unit of size has to bring. */
    private Trial reshaped(Trial at, double price) {
        ToDoubleFunction<Trial> worth = other -> other.gainOver(at) - price * (other.size() - at.size());
        return trials.measure(space.reshaped(at.design(), Knob.Kind.OUTLINE)).stream()
                .filter(other -> worth.applyAsDouble(other) > 0
                        && (other.starved().isEmpty() || at.starved().isPresent()))
                .max(Comparator.comparingDouble(worth))
                .orElse(at);
    }

    private Trial grown(Trial at, double price) {
        Candidate from = at.design();
        Candidate design = space.set(
                from,
                Knob.Kind.FIFO,
                knob -> promise(at, knob) >= price ? space.raised(from, knob, 2) : from.get(knob));
        int[] caches = IntStream.of(space.of(Knob.Kind.CACHE))
                .filter(knob -> promise(at, knob) >= price)
                .toArray();
        List<Trial> alone = trials.measure(IntStream.of(caches)
                .mapToObj(knob -> from.with(knob, space.raised(from, knob, jump[knob])))
                .toList());
        for (int i = 0; i < caches.length; i++) {
            int knob = caches[i];
            double gain = alone.get(i).gainOver(at);
            if (gain > 0 && gain >= price * (alone.get(i).size() - at.size())) {
                design = design.with(knob, alone.get(i).design().get(knob));
                trust[knob] = Math.min(1, gain / at.hopes().get(knob));
                jump[knob] = 2;
            } else {
                double kept = gain / at.hopes().get(knob);
                // A cache that gained next to nothing may be some doublings short of its working set.
                if (kept < trust[knob] / 8) jump[knob] = Math.min(LONGEST_JUMP, 4 * jump[knob]);
                trust[knob] = Math.max(trust[knob] / 8, Math.min(trust[knob] / 2, kept));
            }
        }
        return trials.measure(design);
    }
}
