package rastersim.workload.model;

import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Normals of triangles, for files that have none. */
public final class Normals {
    private Normals() {}

    /** The normal of the triangle of three xyz positions, counter-clockwise, as long as twice its area. */
    public static Vector3d ofTriangle(double[] positions, int a, int b, int c, Vector3d result) {
        double x = positions[3 * a];
        double y = positions[3 * a + 1];
        double z = positions[3 * a + 2];
        return result.set(positions[3 * b] - x, positions[3 * b + 1] - y, positions[3 * b + 2] - z)
                .cross(positions[3 * c] - x, positions[3 * c + 1] - y, positions[3 * c + 2] - z);
    }

    /** For triangles that share no vertex, each one's normal at its three vertices. */
    public static float[] perFace(double[] positions) {
        float[] normals = new float[positions.length];
        Vector3d normal = new Vector3d();
        for (int first = 0; 3 * first < positions.length; first += 3) {
            ofTriangle(positions, first, first + 1, first + 2, normal);
            for (int corner = 0; corner < 3; corner++) putUnit(normal, normals, first + corner);
        }
        return normals;
    }

    /** Gives each vertex of a triangle whose normal is zero the average of its triangles' normals. */
    public static void fillIn(Part part) {
        float[] normals = part.normals();
        if (normals == null || part.topology().corners() < 3) return;
        if (IntStream.range(0, part.vertexCount()).noneMatch(vertex -> isZero(normals, vertex))) return;
        SmoothNormals smooth = new SmoothNormals(part.positions(), part.vertexCount());
        for (int i = 0; i < part.primitiveCount(); i++) {
            smooth.add(part.vertex(i, 0), part.vertex(i, 1), part.vertex(i, 2));
        }
        for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
            if (isZero(normals, vertex)) smooth.put(vertex, normals, vertex);
        }
    }

    static boolean isZero(float[] normals, int vertex) {
        return normals[3 * vertex] == 0 && normals[3 * vertex + 1] == 0 && normals[3 * vertex + 2] == 0;
    }

    /**
     * What a matrix does to the direction of a normal. Its cofactors point as its inverse transpose does, and exist
     * even when a scale of 0 flattens the model.
     */
    public static Matrix3d transform(Matrix4dc matrix) {
        return matrix.cofactor3x3(new Matrix3d()).scale(matrix.determinant3x3() < 0 ? -1 : 1);
    }

    /** Stores the normal at unit length, or as zero if it has no length or is NaN. */
    public static void putUnit(Vector3d normal, float[] normals, int vertex) {
        double length = normal.length();
        for (int axis = 0; axis < 3; axis++) {
            normals[3 * vertex + axis] = length > 0 ? (float) (normal.get(axis) / length) : 0;
        }
    }
}
