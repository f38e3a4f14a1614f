package rastersim.workload.driver;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import java.util.stream.IntStream;
import rastersim.command.Geometry;
import rastersim.command.Topology;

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

    void add(double[] xyzw, CurrentAttributes current) {
        positions.add(xyzw);
        homogeneous |= xyzw[3] != 1;
        for (double value : current.color) colors.add((float) value);
        for (double value : current.normal) normals.add((float) value);
        for (double value : current.uv) uvs.add((float) value);
    }

    void add(Vertices other, int vertex) {
        positions.add(other.positions.buffer, 4 * vertex, 4);
        homogeneous |= other.positions.get(4 * vertex + 3) != 1;
        colors.add(other.colors.buffer, 4 * vertex, 4);
        normals.add(other.normals.buffer, 3 * vertex, 3);
        uvs.add(other.uvs.buffer, 2 * vertex, 2);
    }

    /** Components of each position: 3, unless some w is not 1. */
    int axes() {
        return homogeneous ? 4 : 3;
    }

    double[] positions() {
        return IntStream.range(0, positions.size())
                .filter(i -> i % 4 < axes())
                .mapToDouble(positions::get)
                .toArray();
    }

    Geometry quantise(int id, Topology topology, PositionFrame frame, boolean rawNormals) {
        return new Geometry(
                id,
                topology,
                frame.quantise(positions()),
                Quantiser.colors(colors.toArray()),
                Quantiser.normals(normals.toArray(), rawNormals),
                Quantiser.uvs(uvs.toArray()),
                null);
    }
}
