package rastersim.workload.model;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;

/**
 * Primitives of one kind and one material. Every vertex is used, and there is at least one primitive.
 *
 * @param positions xyz
 * @param colors RGBA, with the material's colour worked in; a red of NaN marks a vertex that has no colour of its own
 * @param normals null only for points and lines, which are then not lit
 * @param uvs with v = 0 at the image's bottom
 * @param indices null when vertices are used in order
 */
public record Part(
        Topology topology,
        double[] positions,
        float @Nullable [] colors,
        float @Nullable [] normals,
        float @Nullable [] uvs,
        int @Nullable [] indices,
        Material material) {

    public int vertexCount() {
        return positions.length / 3;
    }

    public int primitiveCount() {
        return topology.primitives(elementCount());
    }

    /** The vertex at a primitive's corner. */
    public int vertex(int primitive, int corner) {
        int element = topology.element(primitive, corner, elementCount());
        return indices == null ? element : indices[element];
    }

    public Vector3d position(int vertex, Vector3d result) {
        return result.set(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    /** Returns the vertices that some indices use, in order, and renumbers the indices to match. */
    public static int[] compact(int[] indices) {
        int[] used = indices.clone();
        Arrays.sort(used);
        int count = 0;
        for (int vertex : used) {
            if (count == 0 || vertex != used[count - 1]) used[count++] = vertex;
        }
        boolean gapless = count == 0 || used[count - 1] == count - 1;
        for (int i = 0; i < indices.length && !gapless; i++) {
            indices[i] = Arrays.binarySearch(used, 0, count, indices[i]);
        }
        return Arrays.copyOf(used, count);
    }

    private int elementCount() {
        return indices == null ? vertexCount() : indices.length;
    }
}
