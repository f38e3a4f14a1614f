package rastersim.workload.gl.context;

import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * The polynomial of an evaluator. A curve is a surface whose order in v is 1.
 *
 * @param points {@code size} components each, with v varying fastest
 */
public record BezierMap(Axis u, Axis v, int size, double[] points) {
    /** One parameter: its domain, and the number of control points along it. */
    public record Axis(double from, double to, int order) {
        public static final Axis NONE = new Axis(0, 1, 1);

        /** The Bernstein polynomials at that parameter, or their slopes. */
        double[] weights(double parameter, boolean slopes) {
            double t = (parameter - from) / (to - from);
            double[] weights = new double[order];
            weights[0] = slopes && order == 1 ? 0 : 1;
            for (int degree = 1; degree < order; degree++) {
                boolean last = slopes && degree == order - 1;
                for (int i = degree; i >= 0; i--) {
                    double before = i == 0 ? 0 : weights[i - 1];
                    weights[i] = last ? degree * (before - weights[i]) : t * before + (1 - t) * weights[i];
                }
            }
            return weights;
        }
    }

    Vector4d at(double s, double t) {
        Vector4d value = sum(u.weights(s, false), v.weights(t, false));
        return size < 4 ? value.setComponent(3, 1) : value;
    }

    /** Of unit length, or none where the surface has no tangent plane. */
    Vector4d normal(double s, double t) {
        Vector4d point = at(s, t);
        Vector3d normal = tangent(point, sum(u.weights(s, true), v.weights(t, false)))
                .cross(tangent(point, sum(u.weights(s, false), v.weights(t, true))));
        return new Vector4d(normal.lengthSquared() > 0 ? normal.normalize() : normal, 1);
    }

    /** The direction of the slope of xyz / w. */
    private static Vector3d tangent(Vector4d point, Vector4d slope) {
        return new Vector3d(slope.x, slope.y, slope.z)
                .mul(point.w)
                .fma(-slope.w, new Vector3d(point.x, point.y, point.z));
    }

    private Vector4d sum(double[] alongU, double[] alongV) {
        double[] sum = new double[4];
        for (int i = 0; i < points.length; i++) {
            sum[i % size] += alongU[i / size / v.order] * alongV[i / size % v.order] * points[i];
        }
        return new Vector4d(sum);
    }
}
