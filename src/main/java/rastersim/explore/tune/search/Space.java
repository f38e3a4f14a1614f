package rastersim.explore.tune.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The designs that a search may choose from, and their sizes, which take no run to find. */
public final class Space {
    private final List<Knob> knobs;
    private final ToDoubleFunction<Candidate> measure;
    private final Predicate<Candidate> works;
    private final Map<Candidate, Double> sizes = new HashMap<>();
    private final Map<Candidate, Candidate> floors = new HashMap<>();

    /** Only a design that works has a size. One does whenever one with smaller caches does. */
    public Space(List<Knob> knobs, ToDoubleFunction<Candidate> size, Predicate<Candidate> works) {
        this.knobs = knobs;
        measure = size;
        this.works = works;
    }

    public List<Knob> knobs() {
        return knobs;
    }

    public double size(Candidate design) {
        return sizes.computeIfAbsent(design, measure::applyAsDouble);
    }

    /** The places of the knobs of some kinds. */
    public int[] of(Knob.Kind... kinds) {
        return IntStream.range(0, knobs.size())
                .filter(knob -> List.of(kinds).contains(knobs.get(knob).kind()))
                .toArray();
    }

    int[] sized() {
        return of(Knob.Kind.FIFO, Knob.Kind.CACHE);
    }

    /** With all knobs of a kind given new values, as far as their ranges allow. */
    public Candidate set(Candidate design, Knob.Kind kind, IntUnaryOperator valueOfKnob) {
        Candidate changed = design;
        for (int knob : of(kind)) changed = changed.with(knob, clamped(knob, valueOfKnob.applyAsInt(knob)));
        return changed;
    }

    /** With caches that are large enough for its shape, if any are. */
    public Optional<Candidate> workable(Candidate design) {
        if (!works.test(widest(design))) return Optional.empty();
        Candidate floor = floor(design);
        return Optional.of(set(design, Knob.Kind.CACHE, knob -> Math.max(design.get(knob), floor.get(knob))));
    }

    /** The least FIFOs and caches that work with a design's shape. */
    public Candidate floor(Candidate design) {
        return floors.computeIfAbsent(
                widest(design), wide -> set(wide, Knob.Kind.CACHE, knob -> leastThatWorks(wide, knob)));
    }

    private Candidate widest(Candidate design) {
        return set(set(design, Knob.Kind.FIFO, knob -> 0), Knob.Kind.CACHE, knob -> Integer.MAX_VALUE);
    }

    private int leastThatWorks(Candidate wide, int knob) {
        int failing = knobs.get(knob).least() - 1;
        int working = knobs.get(knob).most();
        while (working - failing > 1) {
            int middle = (failing + working) >>> 1;
            if (works.test(wide.with(knob, middle))) working = middle;
            else failing = middle;
        }
        return working;
    }

    /** The designs that differ in one step of one knob of some kinds. */
    List<Candidate> reshaped(Candidate design, Knob.Kind... kinds) {
        return IntStream.of(of(kinds))
                .boxed()
                .flatMap(knob -> knobs.get(knob).beside(design.get(knob)).mapToObj(value -> design.with(knob, value)))
                .flatMap(other -> workable(other).stream())
                .toList();
    }

    /** About what it adds to the size to go from one value to another. Few designs are wired to find that out. */
    double growth(Candidate design, int knob, int from, int to) {
        Candidate floor = floor(design);
        return size(floor.with(knob, to)) - size(floor.with(knob, from));
    }

    /** A value that many times as large, or larger still while that takes no more room. */
    int raised(Candidate design, int knob, double factor) {
        int from = design.get(knob);
        int to = clamped(knob, Math.max(from + 1L, Math.round(from * factor)));
        while (to < knobs.get(knob).most() && growth(design, knob, to, clamped(knob, 2L * to)) == 0) {
            to = clamped(knob, 2L * to);
        }
        return to;
    }

    /** A value lower by a cut, or lower still until that saves room. It stays as it is if none does. */
    int lowered(Candidate design, int knob, int cut) {
        int from = design.get(knob);
        int floor = floor(design).get(knob);
        int to = Math.max(floor, from - cut);
        while (to > floor && growth(design, knob, to, from) == 0) {
            to = Math.max(floor, Math.max(to / 2, from - 2 * (from - to)));
        }
        return growth(design, knob, to, from) > 0 ? to : from;
    }

    private int clamped(int knob, long value) {
        return (int) Math.max(
                knobs.get(knob).least(), Math.min(value, knobs.get(knob).most()));
    }
}
