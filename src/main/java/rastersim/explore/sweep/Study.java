package rastersim.explore.sweep;

import static rastersim.analysis.Summary.CYCLES;
import static rastersim.analysis.Summary.FRAMES_PER_SECOND;
import static rastersim.analysis.Summary.STORAGE_BITS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rastersim.explore.Pareto;
import rastersim.explore.sweep.PointResult.Measured;

/** One workload's points, and what they say. Throughput is frames per second; cost is storage. */
public final class Study {
    /** A point this close to the best throughput is as good as the best. */
    public static final double NEAR = 0.02;

    private static final Comparator<Measured> FASTEST =
            Comparator.comparingDouble(point -> -point.get(FRAMES_PER_SECOND));
    private static final Comparator<Measured> SMALLEST = Comparator.comparingDouble(point -> point.get(STORAGE_BITS));

    private final List<Axis> axes;
    private final List<Measured> points;
    /** For each axis, the place of each of its values. */
    private final List<Map<String, Integer>> places = new ArrayList<>();

    /** By {@link #cell}; null where a point failed or was left out. */
    private final @Nullable Measured[] cells;

    private final Measured best;

    Study(List<Axis> axes, List<Measured> points) {
        this.axes = axes;
        this.points = points;
        int size = 1;
        for (Axis axis : axes) {
            Map<String, Integer> place = new HashMap<>();
            axis.values().forEach(value -> place.put(value, place.size()));
            places.add(place);
            size *= place.size();
        }
        cells = new Measured[size];
        for (Measured point : points) {
            cells[cell(point.point().values())] = point;
        }
        best = points.stream().min(FASTEST.thenComparing(SMALLEST)).orElseThrow();
    }

    public String workload() {
        return best.point().subject().name();
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<Measured> points() {
        return points;
    }

    /** The fastest point; of equals, the smallest. */
    public Measured best() {
        return best;
    }

    public Measured cheapestNearBest() {
        return points.stream()
                .filter(point -> isNear(point, best))
                .min(SMALLEST.thenComparing(FASTEST))
                .orElseThrow();
    }

    /** Of a sweep over precision: the point whose image is nearest to the widest datapath's. */
    public Measured mostAccurate() {
        return points.stream()
                .max(Comparator.comparingDouble(point -> point.get(WidestDatapath.PSNR)))
                .orElseThrow();
    }

    public List<Measured> front() {
        return Pareto.front(points, point -> point.get(STORAGE_BITS), point -> point.get(CYCLES));
    }

    public String value(Measured point, Axis axis) {
        return point.point().values().get(axes.indexOf(axis));
    }

    /** The values with one of them replaced. */
    public List<String> with(List<String> values, Axis axis, String value) {
        List<String> changed = new ArrayList<>(values);
        changed.set(axes.indexOf(axis), value);
        return changed;
    }

    /** Empty where the point failed or was left out. */
    public Optional<Measured> at(List<String> values) {
        return Optional.ofNullable(cells[cell(values)]);
    }

    /** The points along one axis, in ascending order, with the other axes at the given values. */
    public List<Measured> curve(Axis axis, List<String> through) {
        return axis.ascending().stream()
                .flatMap(value -> at(with(through, axis, value)).stream())
                .toList();
    }

    /** Where a rising curve levels off: the first point from which it stays near its top. Some curves have none. */
    public static Optional<Measured> knee(List<Measured> curve) {
        Optional<Measured> top = curve.stream().min(FASTEST);
        int first = curve.size();
        while (first > 0 && isNear(curve.get(first - 1), top.orElseThrow())) first--;
        return first > 0 && first < curve.size() - 1 ? Optional.of(curve.get(first)) : Optional.empty();
    }

    public static boolean isNear(Measured point, Measured top) {
        return point.get(FRAMES_PER_SECOND) >= (1 - NEAR) * top.get(FRAMES_PER_SECOND);
    }

    private int cell(List<String> values) {
        int cell = 0;
        for (int i = 0; i < places.size(); i++) {
            cell = cell * places.get(i).size()
                    + Objects.requireNonNull(places.get(i).get(values.get(i)));
        }
        return cell;
    }
}
