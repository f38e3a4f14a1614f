package rastersim.workload.model;

import earcut4j.Earcut;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Cuts polygons into triangles that keep their winding: convex ones as a fan, others by ear clipping. */
final class Polygons {
    private Polygons() {}

    /**
     * Gives three corner numbers for each triangle.
     *
     * @param corners the polygon, as indices into the xyz {@code positions}
     */
    static void triangulate(double[] positions, int[] corners, IntConsumer triangles) {
        int[] finite = IntStream.range(0, corners.length)
                .filter(i -> FiniteParts.isFinite(positions, corners[i]))
                .toArray();
        if (finite.length == corners.length) {
            cut(flatten(positions, corners), triangles);
        } else if (finite.length >= 3) {
            int[] kept = Arrays.stream(finite).map(i -> corners[i]).toArray();
            cut(flatten(positions, kept), corner -> triangles.accept(finite[corner]));
        }
    }

    private static void cut(double[] flat, IntConsumer triangles) {
        List<Integer> ears = isConvex(flat) ? List.of() : Earcut.earcut(flat);
        if (ears.isEmpty()) {
            for (int corner = 2; corner < flat.length / 2; corner++) emit(triangles, 0, corner - 1, corner);
        }
        for (int at = 0; at < ears.size(); at += 3) {
            int a = ears.get(at);
            int b = ears.get(at + 1);
            int c = ears.get(at + 2);
            if (turn(flat, a, b, c) >= 0) emit(triangles, a, b, c);
            else emit(triangles, a, c, b);
        }
    }

    private static void emit(IntConsumer triangles, int a, int b, int c) {
        triangles.accept(a);
        triangles.accept(b);
        triangles.accept(c);
    }

    /** The polygon seen along the axis that is nearest to its normal, so that it runs counter-clockwise. */
    private static double[] flatten(double[] positions, int[] corners) {
        Vector3d normal = new Vector3d();
        Vector3d term = new Vector3d();
        for (int i = 2; i < corners.length; i++) {
            normal.add(Normals.ofTriangle(positions, corners[0], corners[i - 1], corners[i], term));
        }
        int axis = normal.maxComponent();
        int across = (axis + (normal.get(axis) >= 0 ? 1 : 2)) % 3;
        int up = 3 - axis - across;
        double[] flat = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            flat[2 * i] = positions[3 * corners[i] + across] - positions[3 * corners[0] + across];
            flat[2 * i + 1] = positions[3 * corners[i] + up] - positions[3 * corners[0] + up];
        }
        return flat;
    }

    /** A corner that is listed twice hides its turn, so the fan's own triangles are checked as well. */
    private static boolean isConvex(double[] flat) {
        int count = flat.length / 2;
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            if (turn(flat, i, next, (i + 2) % count) < 0 || turn(flat, 0, i, next) < 0) return false;
        }
        return true;
    }

    /** Positive when a, b, c run counter-clockwise. */
    private static double turn(double[] flat, int a, int b, int c) {
        return (flat[2 * b] - flat[2 * a]) * (flat[2 * c + 1] - flat[2 * a + 1])
                - (flat[2 * b + 1] - flat[2 * a + 1]) * (flat[2 * c] - flat[2 * a]);
    }
}
