package rastersim.explore.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A point as it is handed to a cluster: its place in the grid, and the key under which its result is expected. */
public record AssignedPoint(int index, String key) {
    /** Deals tickets round, a line for each task, so that slow neighbours in the grid go to different tasks. */
    static String deal(List<AssignedPoint> tickets, int tasks) {
        return IntStream.range(0, tasks)
                .mapToObj(task -> IntStream.iterate(task, at -> at < tickets.size(), at -> at + tasks)
                        .mapToObj(at ->
                                tickets.get(at).index() + ":" + tickets.get(at).key())
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Reads one line of {@link #deal}. */
    static List<AssignedPoint> parse(String line) {
        return Arrays.stream(line.split(" ", -1))
                .map(word -> word.split(":", 2))
                .map(parts -> new AssignedPoint(Integer.parseInt(parts[0]), parts[1]))
                .toList();
    }
}
