package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
        return subjects.size() * pointsPerWorkload();
    }

    int pointsPerWorkload() {
        int points = 1;
        for (Axis axis : axes) {
            points *= axis.values().size();
        }
        return points;
    }

    public List<Point> points() {
        return IntStream.range(0, size()).mapToObj(this::point).toList();
    }

    public Point point(int index) {
        return new Point(this, Objects.checkIndex(index, size()));
    }

    public boolean variesPrecision() {
        return axes.stream().anyMatch(Axis::isPrecision);
    }

    /** Reads every workload, and refuses the grid if any of its points cannot work. */
    public List<Point> checkedPoints() {
        return pointsThatWork((count, first) -> {
            throw refusal(count, first);
        });
    }

    /** For a grid that the user did not choose: leaves out the points that cannot work, unless none can. */
    public List<Point> pointsThatFit(Consumer<String> warnings) {
        return pointsThatWork((count, first) -> {
            if (count == size()) {
                throw refusal(count, first);
            }
            warnings.accept("the default grid leaves out " + count + " of " + Numbers.counted(size(), "point")
                    + ", which cannot work in this design. The first is " + first);
        });
    }

    /** If some do not, their number and the first one's fault are passed on. */
    private List<Point> pointsThatWork(BiConsumer<Integer, String> unfit) {
        subjects.forEach(Subject::recording);
        List<Point> working = new ArrayList<>();
        String firstFault = "";
        for (Point point : points()) {
            try {
                point.subject().check(point.config());
                working.add(point);
            } catch (BadInputException fault) {
                if (firstFault.isEmpty()) {
                    firstFault = describe(point) + ": " + fault.getMessage();
                }
            }
        }
        if (working.size() < size()) {
            unfit.accept(size() - working.size(), firstFault);
        }
        return working;
    }

    private BadInputException refusal(int unfit, String first) {
        return new BadInputException(unfit + " of " + Numbers.counted(size(), "point")
                + " cannot work, so none was run. The first is " + first);
    }

    public String describe(Point point) {
        return point.subject().name() + " at "
                + IntStream.range(0, axes.size())
                        .mapToObj(i -> axes.get(i).key() + "=" + point.values().get(i))
                        .collect(Collectors.joining(", "));
    }
}
