package rastersim.explore.sweep;

import java.util.List;
import rastersim.analysis.Summary;
import rastersim.explore.Failure;

/** How a point ended. */
public sealed interface PointResult {
    Point point();

    /** With the metrics of a single run, and the image's error if the sweep varies precision. They stay on disk. */
    final class Measured implements PointResult {
        /** What points are ranked by. Only these numbers are held in memory. */
        private static final List<String> HELD = List.of(
                Summary.CYCLES,
                Summary.FRAMES_PER_SECOND,
                Summary.STORAGE_BITS,
                Summary.MEMORY_BYTES,
                Summary.BOTTLENECK_SHARE,
                "saturations",
                WidestDatapath.DIFFERING_PIXELS,
                WidestDatapath.PSNR);

        private final Point point;
        private final PointStore store;
        private final double[] held;

        Measured(Point point, Summary summary, PointStore store) {
            this.point = point;
            this.store = store;
            held = HELD.stream()
                    .mapToDouble(metric -> summary.metrics().containsKey(metric) ? summary.number(metric) : Double.NaN)
                    .toArray();
        }

        @Override
        public Point point() {
            return point;
        }

        /** Reads the point's file. */
        public Summary summary() {
            return store.summary(point);
        }

        /** Whether every frame was empty, or next to it. */
        public boolean drewNothing() {
            return get(Summary.BOTTLENECK_SHARE) == 0 && summary().whyEmpty().isPresent();
        }

        public double get(String metric) {
            int at = HELD.indexOf(metric);
            return at >= 0 ? held[at] : summary().number(metric);
        }
    }

    /** With no result. */
    record Failed(Point point, Failure failure) implements PointResult {}
}
