package rastersim.report.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import rastersim.analysis.Summary;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.explore.sweep.Study;
import rastersim.pipeline.count.Count;

/** What a primitive costs against its size, with a point for each workload and a line for each named alternative. */
final class PrimitiveSizeChart {
    private static final int FEWEST_WORKLOADS = 3;

    private PrimitiveSizeChart() {}

    static Optional<Chart> of(List<Study> studies, Axis axis, String note) {
        List<Measured> points = studies.stream()
                .flatMap(study -> study.curve(axis, study.best().point().values()).stream())
                .filter(point -> size(point) > 0)
                .sorted(Comparator.comparingDouble(PrimitiveSizeChart::size))
                .toList();
        if (points.stream()
                        .map(point -> point.point().subject().name())
                        .distinct()
                        .count()
                < FEWEST_WORKLOADS) {
            return Optional.empty();
        }
        LineChart chart = new LineChart(
                axis("Fragments per primitive", points, PrimitiveSizeChart::size),
                axis("Cycles per primitive", points, PrimitiveSizeChart::cost));
        for (String value : axis.values()) {
            List<Measured> line = points.stream()
                    .filter(point -> studies.get(0).value(point, axis).equals(value))
                    .toList();
            chart.line(value, LineChart.points(line, point -> Math.log(size(point)), point -> Math.log(cost(point))));
        }
        return Optional.of(chart.finish("size-" + axis.key(), "Cycles against primitive size, by " + axis.key(), note));
    }

    private static LabelledAxis axis(String title, List<Measured> points, ToDoubleFunction<Measured> measure) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(measure).summaryStatistics();
        return LabelledAxis.logarithmic(title, range.getMin(), range.getMax());
    }

    private static double size(Measured point) {
        return perPrimitive(point, Count.FRAGMENTS_RASTERIZED.label());
    }

    private static double cost(Measured point) {
        return perPrimitive(point, Summary.CYCLES);
    }

    private static double perPrimitive(Measured point, String metric) {
        return point.get(metric) / Math.max(1, point.get(Count.PRIMITIVES_IN.label()));
    }
}
