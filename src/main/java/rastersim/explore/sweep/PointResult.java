package rastersim.explore.sweep;

import rastersim.analysis.Summary;
import rastersim.explore.Failure;

/** How a point ended. */
public sealed interface PointResult {
    Point point();

    /** With the metrics of a single run, and the image's error if the sweep varies precision. */
    record Measured(Point point, Summary summary) implements PointResult {
        public double get(String metric) {
            return summary.number(metric);
        }
    }

    /** With no result. */
    record Failed(Point point, Failure failure) implements PointResult {}
}
