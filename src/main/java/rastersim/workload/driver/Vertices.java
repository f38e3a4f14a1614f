package rastersim.workload.driver;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import rastersim.command.Slots;
import rastersim.workload.gl.state.vertex.CurrentValues;

/** Vertices as they are given one by one, each with all its attributes. */
final class Vertices {
    private final DoubleArrayList positions = new DoubleArrayList();
    private final FloatArrayList colors = new FloatArrayList();
    private final FloatArrayList normals = new FloatArrayList();
    private final FloatArrayList uvs = new FloatArrayList();
    private boolean homogeneous;

    int size() {
        return uvs.size() / 2;
    }

    void add(double[] xyzw, CurrentValues current) {
        positions.add(xyzw);
        homogeneous |= xyzw[3] != 1;
        for (int i = 0; i < 4; i++) colors.add((float) current.get(Slots.COLOR, i));
        for (int i = 0; i < 3; i++) normals.add((float) current.get(Slots.NORMAL, i));
        for (int i = 0; i < 2; i++) uvs.add((float) current.get(Slots.TEX_COORD, i));
    }

    void add(Vertices other, int vertex) {
        positions.add(other.positions.buffer, 4 * vertex, 4);
        homogeneous |= other.positions.get(4 * vertex + 3) != 1;
        colors.add(other.colors.buffer, 4 * vertex, 4);
        normals.add(other.normals.buffer, 3 * vertex, 3);
        uvs.add(other.uvs.buffer, 2 * vertex, 2);
    }

    /** Positions have three components, unless some w is not 1. */
    VertexArrays toArrays() {
        int axes = homogeneous ? 4 : 3;
        double[] kept = new double[axes * size()];
        for (int vertex = 0; vertex < size(); vertex++) {
            System.arraycopy(positions.buffer, 4 * vertex, kept, axes * vertex, axes);
        }
        return new VertexArrays(kept, axes)
                .set(Slots.COLOR, colors.toArray(), 4)
                .set(Slots.NORMAL, normals.toArray(), 3)
                .set(Slots.TEX_COORD, uvs.toArray(), 2);
    }
}
