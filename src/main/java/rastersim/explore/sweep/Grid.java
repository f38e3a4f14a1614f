package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.analysis.Numbers;
import rastersim.config.Config;
import rastersim.explore.Subject;
import rastersim.input.BadInputException;

/** Every combination of the axes for every workload: workload by workload, with the last axis turning fastest. */
public record Grid(List<Subject> subjects, Config base, List<Axis> axes) {
    public static final int MAX_POINTS = 100_000;

    /** What is varied when the user names nothing. */
    public static final List<String> DEFAULT_AXES = List.of("fifo.depth=1..256:x2", "tile.size=all");

    public Grid {
        Set<String> keys = new HashSet<>();
        long points = subjects.size();
        for (Axis axis : axes) {
            if (!keys.add(axis.key())) {
                throw new BadInputException("--vary: " + axis.key() + " is varied twice; put its values in one list");
            }
            points *= axis.values().size();
            if (points > MAX_POINTS) throw tooLarge();
        }
    }

    static BadInputException tooLarge() {
        return new BadInputException(
                "a sweep has at most " + Numbers.grouped(MAX_POINTS) + " points; use coarser steps");
    }

    public int size() {
        return axes.stream().mapToInt(axis -> axis.values().size()).reduce(subjects.size(), (a, b) -> a * b);
    }

    public List<Point> points() {
        return IntStream.range(0, size()).mapToObj(this::point).toList();
    }

    public Point point(int index) {
        List<String> values = new ArrayList<>();
        Config config = base;
        int stride = size() / subjects.size();
        Subject subject = subjects.get(index / stride);
        for (Axis axis : axes) {
            stride /= axis.values().size();
            String value = axis.values().get(index / stride % axis.values().size());
            values.add(value);
            config = config.withText(axis.setting(), value);
        }
        return new Point(index, subject, List.copyOf(values), config);
    }

    public boolean variesPrecision() {
        return axes.stream().anyMatch(Axis::isPrecision);
    }

    /** Reads every workload, and refuses the grid if any of its points cannot work. */
    public void check() {
        subjects.forEach(Subject::recording);
        List<String> faults = new ArrayList<>();
        for (Point point : points()) {
            try {
                point.subject().check(point.config());
            } catch (BadInputException fault) {
                faults.add(describe(point) + ": " + fault.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.size() + " of " + Numbers.counted(size(), "point")
                    + " cannot work, so none was run. The first is " + faults.get(0));
        }
    }

    public String describe(Point point) {
        return point.subject().name() + " at "
                + IntStream.range(0, axes.size())
                        .mapToObj(i -> axes.get(i).key() + "=" + point.values().get(i))
                        .collect(Collectors.joining(", "));
    }
}
