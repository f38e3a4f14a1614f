package rastersim.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import rastersim.workload.CameraOptions.UpAxis;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Normals;
import rastersim.workload.model.Part;

/**
 * Finds from where, and from how far, all of a model is seen.
 *
 * @param turn the rotation from the model's axes to the eye's
 * @param orbiting whether the model has to fit from every side
 */
record Framing(Model model, Vector3d target, Matrix4dc turn, double aspect, boolean orbiting) {
    /** The share of the image's width or height that the model may reach. */
    private static final double FILL = 0.9;

    /** The usual direction is given up when it shows less than this share of what another does. */
    private static final double POOR_VIEW = 0.3;

    /** The least distance in radii, which keeps the eye outside the model. */
    private static final double LEAST_DISTANCE = 1.2;

    /**
     * From the target to the eye: from the front, the right and above. A flat or open model that would be seen edge-on
     * or from its culled side is seen from the best mirror image of that direction.
     */
    static Vector3d direction(Model model, UpAxis axis) {
        List<Vector3d> candidates = new ArrayList<>();
        for (int signs = 0; signs < 8; signs++) {
            double x = (signs & 1) == 0 ? 0.55 : -0.55;
            double z = (signs & 2) == 0 ? 0.85 : -0.85;
            candidates.add(fromYUp(x, (signs & 4) == 0 ? 0.5 : -0.5, z, axis));
        }
        double[] areas = new double[candidates.size()];
        model.parts().forEach(part -> addVisibleAreas(part, candidates, areas));
        int best = 0;
        for (int i = 1; i < areas.length; i++) {
            if (areas[i] > 1.01 * areas[best]) best = i;
        }
        return candidates.get(areas[0] < POOR_VIEW * areas[best] ? best : 0);
    }

    /** A direction given as right, up and front, in the axes of a model. With z up the front is -y. */
    static Vector3d fromYUp(double right, double up, double front, UpAxis axis) {
        return switch (axis) {
            case X -> new Vector3d(up, -right, front);
            case Y -> new Vector3d(right, up, front);
            case Z -> new Vector3d(right, -front, up);
        };
    }

    /** Points and lines count as the fan of triangles through their vertices, which lies in their plane. */
    private static void addVisibleAreas(Part part, List<Vector3d> directions, double[] areas) {
        boolean faces = part.topology().corners() == 3;
        boolean culled = faces && part.material().sides() == Material.Sides.FRONT;
        int count = faces ? part.primitiveCount() : part.vertexCount() - 2;
        Vector3d normal = new Vector3d();
        for (int i = 0; i < count; i++) {
            if (faces) {
                Normals.ofTriangle(part.positions(), part.vertex(i, 0), part.vertex(i, 1), part.vertex(i, 2), normal);
            } else {
                Normals.ofTriangle(part.positions(), 0, i + 1, i + 2, normal);
            }
            for (int d = 0; d < areas.length; d++) {
                double area = normal.dot(directions.get(d));
                areas[d] += culled ? Math.max(0, area) : Math.abs(area);
            }
        }
    }

    /** From the target, for a perspective view whose top edge rises by {@code slope}. */
    double distance(double slope) {
        double rise = FILL * slope;
        double radius = radius();
        if (orbiting) {
            double narrowest = rise * Math.min(1, aspect);
            return radius * Math.max(LEAST_DISTANCE, Math.sqrt(1 + narrowest * narrowest) / narrowest);
        }
        return Math.max(LEAST_DISTANCE * radius, largest(point -> point.z + reach(point) / rise));
    }

    /** Of an orthographic view, in the model's units. */
    double halfHeight() {
        double radius = radius();
        return (orbiting ? radius / Math.min(1, aspect) : Math.max(largest(this::reach), radius / 1000)) / FILL;
    }

    /** The half height that a point, in the eye's axes, needs. */
    private double reach(Vector3d point) {
        return Math.max(Math.abs(point.x) / aspect, Math.abs(point.y));
    }

    /** A lone point has no size, so it gets one that is not lost beside its distance from the origin. */
    private double radius() {
        double radius = largest(Vector3d::length);
        return radius > 0 ? radius : Math.max(1, target.length());
    }

    private double largest(ToDoubleFunction<Vector3d> measure) {
        double largest = Double.NEGATIVE_INFINITY;
        Vector3d point = new Vector3d();
        for (Part part : model.parts()) {
            for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
                turn.transformDirection(part.position(vertex, point).sub(target));
                largest = Math.max(largest, measure.applyAsDouble(point));
            }
        }
        return largest;
    }
}
