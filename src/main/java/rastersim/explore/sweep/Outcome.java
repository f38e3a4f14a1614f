package rastersim.explore.sweep;

import rastersim.explore.Failure;
import rastersim.export.Summary;

/** How a point ended. */
public sealed interface Outcome {
    Point point();

    /** With the metrics of a single run, and the image's error if the sweep varies precision. */
    record Measured(Point point, Summary summary) implements Outcome {
        public double get(String metric) {
            return summary.number(metric);
        }
    }

    /** With no result. */
    record Failed(Point point, Failure failure) implements Outcome {}
}
