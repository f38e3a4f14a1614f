package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rastersim.analysis.Table;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;

/** How every point of a grid ended, in the grid's order. */
public record SweepResult(Grid grid, List<PointResult> outcomes) {
    public List<Measured> measured() {
        return only(Measured.class);
    }

    public List<Failed> failed() {
        return only(Failed.class);
    }

    /** One for each workload that has any result. */
    public List<Study> studies() {
        List<Measured> measured = measured();
        return grid.subjects().stream()
                .map(subject -> measured.stream()
                        .filter(each -> each.point().subject().equals(subject))
                        .toList())
                .filter(points -> !points.isEmpty())
                .map(points -> new Study(grid.axes(), points))
                .toList();
    }

    /** The rows of {@code sweep.csv}. If any point failed, a last column says why. */
    public Table table() {
        List<String> metrics = measured().stream()
                .limit(1)
                .flatMap(first -> first.summary().metrics().keySet().stream())
                .toList();
        boolean anyFailed = !failed().isEmpty();
        List<String> header = new ArrayList<>(List.of("workload"));
        grid.axes().forEach(axis -> header.add(axis.key()));
        header.addAll(metrics);
        if (anyFailed) header.add("error");
        Table table = new Table(header);
        for (PointResult outcome : outcomes) {
            List<String> row = new ArrayList<>(List.of(outcome.point().subject().name()));
            row.addAll(outcome.point().values());
            row.addAll(
                    outcome instanceof Measured point
                            ? point.summary().metrics().values()
                            : Collections.nCopies(metrics.size(), ""));
            if (anyFailed) {
                row.add(outcome instanceof Failed point ? point.failure().message() : "");
            }
            table.addRow(row);
        }
        return table;
    }

    private <T extends PointResult> List<T> only(Class<T> type) {
        return outcomes.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
