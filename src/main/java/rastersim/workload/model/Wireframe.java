package rastersim.workload.model;

import java.util.Arrays;
import rastersim.command.Topology;

/** Replaces triangles by their edges. */
public final class Wireframe {
    private Wireframe() {}

    /** An edge between the same two vertices is drawn once. Points and lines stay as they are. */
    public static Model of(Model model) {
        return new Model(model.parts().stream().map(Wireframe::of).toList(), model.cameras(), model.zUp());
    }

    private static Part of(Part part) {
        if (part.topology().corners() < 3) return part;
        long[] edges = new long[3 * part.primitiveCount()];
        for (int i = 0; i < edges.length; i++) {
            int from = part.vertex(i / 3, i % 3);
            int to = part.vertex(i / 3, (i + 1) % 3);
            edges[i] = ((long) Math.min(from, to) << 32) | Math.max(from, to);
        }
        Arrays.sort(edges);
        int count = 0;
        for (long edge : edges) {
            if (count == 0 || edge != edges[count - 1]) edges[count++] = edge;
        }
        int[] indices = new int[2 * count];
        for (int i = 0; i < count; i++) {
            indices[2 * i] = (int) (edges[i] >> 32);
            indices[2 * i + 1] = (int) edges[i];
        }
        return new Part(
                Topology.LINES, part.positions(), part.colors(), part.normals(), part.uvs(), indices, part.material());
    }
}
