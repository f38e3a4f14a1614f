package rastersim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A run's folder, with {@code view.html} and the CSV traces that say what it must show. */
final class ViewedRun {
    final Path folder;
    final Cli output;

    private final Map<String, NavigableMap<Long, String>> states = new TreeMap<>();
    private final Map<String, NavigableMap<Long, String>> fills = new TreeMap<>();

    ViewedRun(Path folder, Path workload, String flags) {
        this.folder = folder;
        output = Cli.succeed("run", workload, "-o", folder, ("--trace csv,memory,view " + flags).strip());
        for (Map<String, String> row : rows("trace-stages.csv")) {
            states.computeIfAbsent(row.get("stage"), stage -> new TreeMap<>())
                    .put(Long.valueOf(row.get("start")), row.get("state"));
        }
        Map<String, String> depths =
                rows("fifos.csv").stream().collect(Collectors.toMap(row -> row.get("fifo"), row -> row.get("depth")));
        for (Map<String, String> row : rows("trace-fifos.csv")) {
            String fifo = row.get("fifo");
            fills.computeIfAbsent(fifo, name -> new TreeMap<>())
                    .put(Long.valueOf(row.get("cycle")), row.get("occupancy") + " of " + depths.get(fifo));
        }
    }

    List<Map<String, String>> rows(String file) {
        return Cli.rows(folder.resolve(file));
    }

    long cycles() {
        return Long.parseLong(Cli.summary(folder).get("cycles"));
    }

    Map<String, String> statesAt(long cycle) {
        return valuesAt(states, cycle);
    }

    /** Each as in "3 of 32". */
    Map<String, String> fillsAt(long cycle) {
        return valuesAt(fills, cycle);
    }

    /** The cycles in which a stage enters one of some states. */
    List<Long> starts(String stage, String... wanted) {
        return states.get(stage).entrySet().stream()
                .filter(change -> List.of(wanted).contains(change.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first cycle in which each of those stages is in its state. */
    long firstCycleWith(Map<String, String> wanted) {
        return LongStream.range(0, cycles())
                .filter(cycle -> statesAt(cycle).entrySet().containsAll(wanted.entrySet()))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, String> valuesAt(Map<String, NavigableMap<Long, String>> changes, long cycle) {
        Map<String, String> values = new TreeMap<>();
        changes.forEach(
                (name, ofPart) -> values.put(name, ofPart.floorEntry(cycle).getValue()));
        return values;
    }
}
