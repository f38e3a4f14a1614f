package rastersim.workload.model;

import org.joml.Vector3d;

/** For each position, the area-weighted average of the normals of the triangles that meet there. */
final class SmoothNormals {
    /** A sum this much shorter than one of its terms is rounding noise. */
    private static final double CANCELLED = 1e-9;

    private final double[] positions;
    private final double[] sums;
    private final Vector3d normal = new Vector3d();

    SmoothNormals(double[] positions, int count) {
        this.positions = positions;
        this.sums = new double[3 * count];
    }

    void add(int a, int b, int c) {
        if (!Normals.ofTriangle(positions, a, b, c, normal).isFinite()) return;
        accumulate(a);
        accumulate(b);
        accumulate(c);
    }

    /** After all are added: where the faces of a two-sided sheet cancelled out, takes this triangle's normal. */
    void repair(int a, int b, int c) {
        Normals.ofTriangle(positions, a, b, c, normal);
        repair(a);
        repair(b);
        repair(c);
    }

    void put(int position, float[] normals, int vertex) {
        normal.set(sums[3 * position], sums[3 * position + 1], sums[3 * position + 2]);
        Normals.putUnit(normal, normals, vertex);
    }

    private void repair(int position) {
        double squared = Vector3d.lengthSquared(sums[3 * position], sums[3 * position + 1], sums[3 * position + 2]);
        if (squared < CANCELLED * CANCELLED * normal.lengthSquared()) accumulate(position);
    }

    private void accumulate(int position) {
        sums[3 * position] += normal.x;
        sums[3 * position + 1] += normal.y;
        sums[3 * position + 2] += normal.z;
    }
}
