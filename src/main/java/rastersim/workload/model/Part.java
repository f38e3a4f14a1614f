package rastersim.workload.model;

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

    private int elementCount() {
        return indices == null ? vertexCount() : indices.length;
    }
}
