package rastersim.explore.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.export.Csv;

/** How the points of a grid ended, in the grid's order. Those that were left out have no outcome. */
public record SweepResult(Grid grid, List<PointResult> outcomes) {
    public List<Measured> measured() {
        return only(Measured.class);
    }

    public List<Failed> failed() {
        return only(Failed.class);
    }

    /** One for each workload that has any result. */
    public List<Study> studies() {
        List<Axis> axes = axesThatRan();
        return measured().stream()
                .collect(Collectors.groupingBy(each -> each.point().subject(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(points -> new Study(axes, points))
                .toList();
    }

    /** Writes {@code sweep.csv}, a row at a time. If any point failed, a last column says why. */
    public void writeCsv(Appendable out) throws IOException {
        List<String> metrics = measured().stream()
                .limit(1)
                .flatMap(first -> first.summary().metrics().keySet().stream())
                .toList();
        boolean anyFailed = !failed().isEmpty();
        List<String> header = new ArrayList<>(List.of("workload"));
        grid.axes().forEach(axis -> header.add(axis.key()));
        header.addAll(metrics);
        if (anyFailed) {
            header.add("error");
        }
        Csv.writeRow(header, out);
        for (PointResult outcome : outcomes) {
            List<String> row = new ArrayList<>(List.of(outcome.point().subject().name()));
            row.addAll(outcome.point().values());
            Map<String, String> values =
                    outcome instanceof Measured point ? point.summary().metrics() : Map.of();
            metrics.forEach(metric -> row.add(values.getOrDefault(metric, "")));
            if (anyFailed) {
                row.add(outcome instanceof Failed point ? point.failure().message() : "");
            }
            Csv.writeRow(row, out);
        }
    }

    /** Less the values whose points were all left out, which would be blanks in every chart. */
    private List<Axis> axesThatRan() {
        if (outcomes.size() == grid.size()) {
            return grid.axes();
        }
        return IntStream.range(0, grid.axes().size())
                .mapToObj(at -> new Axis(
                        grid.axes().get(at).setting(),
                        outcomes.stream()
                                .map(outcome -> outcome.point().values().get(at))
                                .distinct()
                                .toList()))
                .toList();
    }

    private <T extends PointResult> List<T> only(Class<T> type) {
        return outcomes.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
