package rastersim.workload.model;

import com.carrotsearch.hppc.IntArrayList;
import rastersim.command.Topology;

/** The faces, polylines or points of one material, as a reader meets them. */
public final class PrimitiveGroup {
    public static final int MAX_FACE_CORNERS = 16_384;

    final VertexTable vertices = new VertexTable();
    final Topology topology;
    final String material;

    private final IntArrayList corners = new IntArrayList();
    /** Where in {@link #corners} each face, polyline or run of points ends. */
    private final IntArrayList ends = new IntArrayList();

    PrimitiveGroup(Topology topology, String material) {
        this.topology = topology;
        this.material = material;
    }

    /** Adds a corner, by its indices into the builder's lists; all but the position may be absent. */
    public void corner(int position, int uv, int normal, int color) {
        corners.add(vertices.vertex(position, uv, normal, color));
    }

    /** Ends a face, a polyline or a run of points, which has enough corners for a primitive. */
    public void finish() {
        ends.add(corners.size());
    }

    /** The list of points, lines or triangles. */
    int[] indices(double[] positions) {
        IntArrayList indices = new IntArrayList(corners.size());
        int start = 0;
        for (int i = 0; i < ends.size(); i++) {
            int end = ends.get(i);
            if (topology == Topology.LINES) {
                for (int at = start + 1; at < end; at++) indices.add(corners.get(at - 1), corners.get(at));
            } else if (topology == Topology.TRIANGLES && end - start > 3) {
                triangulate(positions, start, end, indices);
            } else {
                indices.add(corners.buffer, start, end - start);
            }
            start = end;
        }
        corners.release();
        ends.release();
        return indices.size() == indices.buffer.length ? indices.buffer : indices.toArray();
    }

    private void triangulate(double[] positions, int start, int end, IntArrayList indices) {
        int[] polygon = new int[end - start];
        for (int i = 0; i < polygon.length; i++) polygon[i] = position(corners.get(start + i));
        Polygons.triangulate(positions, polygon, corner -> indices.add(corners.get(start + corner)));
    }

    int position(int vertex) {
        return vertices.get(vertex, VertexTable.POSITION);
    }
}
