package rastersim.workload.model;

import java.util.Arrays;
import org.joml.Vector3d;

/** The smallest box around some points, along their axes. */
public final class Bounds {
    private final double[] low;
    private final double[] high;

    public Bounds(int axes) {
        low = new double[axes];
        high = new double[axes];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    /** Grows to hold points that are given one after another. */
    public Bounds include(double[] points) {
        for (int at = 0; at < points.length; at += low.length) {
            for (int axis = 0; axis < low.length; axis++) {
                low[axis] = Math.min(low[axis], points[at + axis]);
                high[axis] = Math.max(high[axis], points[at + axis]);
            }
        }
        return this;
    }

    public int axes() {
        return low.length;
    }

    public double low(int axis) {
        return low[axis];
    }

    public double high(int axis) {
        return high[axis];
    }

    public Vector3d centre() {
        return new Vector3d(low).add(new Vector3d(high)).mul(0.5);
    }

    public double diagonal() {
        return new Vector3d(low).distance(new Vector3d(high));
    }
}
