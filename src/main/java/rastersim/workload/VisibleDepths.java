package rastersim.workload;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

/** The least and the greatest distance, along the line of sight, of what lies in a camera's view. */
final class VisibleDepths {
    /** A triangle whose plane misses the eye by less than this share of its distance is seen edge-on. */
    private static final double EDGE_ON = 1e-12;

    private final boolean orthographic;

    /** In eye space, positive inside: the view's four sides, and the plane of the eye. */
    private final List<Vector4d> planes = new ArrayList<>();

    private double nearest = Double.POSITIVE_INFINITY;
    private double farthest = Double.NEGATIVE_INFINITY;

    VisibleDepths(Model model, Matrix4dc view, Camera.Lens lens, double aspect) {
        orthographic = lens.orthographic();
        for (int side = -1; side <= 1; side += 2) {
            planes.add(plane(side, 0, lens.halfHeight() * aspect));
            planes.add(plane(0, side, lens.halfHeight()));
        }
        planes.add(new Vector4d(0, 0, -1, 0));
        model.parts().forEach(part -> include(part, view));
    }

    boolean isEmpty() {
        return nearest > farthest;
    }

    double nearest() {
        return nearest;
    }

    double farthest() {
        return farthest;
    }

    private Vector4d plane(int x, int y, double reach) {
        return orthographic ? new Vector4d(x, y, 0, reach) : new Vector4d(x, y, -reach, 0);
    }

    private void include(Part part, Matrix4dc view) {
        List<Vector3d> corners = new ArrayList<>();
        while (corners.size() < part.topology().corners()) corners.add(new Vector3d());
        for (int primitive = 0; primitive < part.primitiveCount(); primitive++) {
            for (int i = 0; i < corners.size(); i++) {
                view.transformPosition(part.position(part.vertex(primitive, i), corners.get(i)));
            }
            if (corners.size() == 3 && !shows(corners, part.material().sides())) continue;
            List<Vector3d> inside = corners;
            for (Vector4d plane : planes) inside = clip(inside, plane);
            for (Vector3d corner : inside) {
                nearest = Math.min(nearest, -corner.z);
                farthest = Math.max(farthest, -corner.z);
            }
        }
    }

    private boolean shows(List<Vector3d> triangle, Material.Sides sides) {
        Vector3d first = triangle.get(0);
        Vector3d normal =
                triangle.get(1).sub(first, new Vector3d()).cross(triangle.get(2).sub(first, new Vector3d()));
        Vector3d toEye = orthographic ? new Vector3d(0, 0, 1) : first.negate(new Vector3d());
        double facing = normal.dot(toEye);
        return (sides == Material.Sides.FRONT ? facing : Math.abs(facing)) > EDGE_ON * normal.length() * toEye.length();
    }

    /** Sutherland and Hodgman's step, which serves for a line or a point too. */
    private static List<Vector3d> clip(List<Vector3d> polygon, Vector4d plane) {
        int inside = 0;
        for (Vector3d corner : polygon) inside += distance(plane, corner) >= 0 ? 1 : 0;
        if (inside == polygon.size()) return polygon;
        if (inside == 0) return List.of();
        List<Vector3d> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vector3d from = polygon.get(i);
            Vector3d to = polygon.get((i + 1) % polygon.size());
            double before = distance(plane, from);
            double after = distance(plane, to);
            if (before >= 0) kept.add(from);
            if ((before >= 0) != (after >= 0)) kept.add(from.lerp(to, before / (before - after), new Vector3d()));
        }
        return kept;
    }

    private static double distance(Vector4d plane, Vector3d point) {
        return plane.dot(point.x, point.y, point.z, 1);
    }
}
