package rastersim.command;

import org.jspecify.annotations.Nullable;

/**
 * The vertex and index buffers of a draw. The driver has moved and scaled the positions into the unit cube.
 *
 * @param id stands for the buffers' address: the same for the same buffers, counted up in order of first use
 * @param positions Q1.30; stride 3 (w is 1) or 4
 * @param colors RGBA in Q11.20, from 0 to 1
 * @param normals Q11.20, in the model's own axes
 * @param uvs Q11.20
 * @param indices null when vertices are used in order
 */
public record Geometry(
        int id,
        Topology topology,
        Attribute positions,
        Attribute colors,
        Attribute normals,
        Attribute uvs,
        int @Nullable [] indices) {

    public int vertexCount() {
        return positions.values().length / positions.stride();
    }

    /** The length of the index list, or the vertex count when there is none. */
    public int elementCount() {
        return indices == null ? vertexCount() : indices.length;
    }

    public int primitiveCount() {
        return topology.primitives(elementCount());
    }

    /** The vertex at a primitive's corner. */
    public int vertex(int primitive, int corner) {
        int element = topology.element(primitive, corner, elementCount());
        return indices == null ? element : indices[element];
    }
}
