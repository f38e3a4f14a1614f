package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.List;
import rastersim.analysis.Table;
import rastersim.config.Config;
import rastersim.explore.Pareto;

/** What {@link Tuner} found: the tuned config, the usual methods beside it, and every trial on the way. */
public record Tuning(
        List<String> workloads,
        double withinPercent,
        List<Fifo> fifos,
        Methods methods,
        List<Trial> trials,
        Config config) {

    /** A FIFO, with its highest occupancy when all are deep. */
    public record Fifo(String name, int widthBits, int highestOccupancy) {}

    /** The depths by each method. */
    public record Methods(Trial deep, Trial uniform, Trial occupancy, Trial tuned) {}

    /** The trials that no other beats in both storage and cycles, by rising storage. */
    public List<Trial> front() {
        return Pareto.front(trials, trial -> (double) trial.bits(), Trial::slowdown);
    }

    /** The rows of {@code tune.csv}: the methods, then the front. */
    public Table table() {
        List<String> header = new ArrayList<>(List.of("method", "fifo_bits", "cycles", "slowdown_percent"));
        fifos.forEach(fifo -> header.add("fifo." + fifo.name()));
        Table table = new Table(header)
                .addRow(row("tuned", methods.tuned()))
                .addRow(row("uniform", methods.uniform()))
                .addRow(row("occupancy", methods.occupancy()))
                .addRow(row("deep", methods.deep()));
        front().forEach(trial -> table.addRow(row("front", trial)));
        return table;
    }

    private static List<Object> row(String method, Trial trial) {
        List<Object> row = new ArrayList<>(List.of(method, trial.bits(), trial.totalCycles(), 100 * trial.slowdown()));
        row.addAll(trial.depths().values());
        return row;
    }
}
