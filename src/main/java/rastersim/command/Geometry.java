package rastersim.command;

import org.jspecify.annotations.Nullable;

/**
 * The vertex and index buffers of a draw.
 *
 * @param id stands for the buffers' address: the same for the same buffers, counted up in order of first use
 * @param attributes one for each of the {@link Slots}
 * @param indices null when vertices are used in order
 */
public record Geometry(int id, Topology topology, Attribute[] attributes, int @Nullable [] indices) {

    /** Counted from an origin that the matrices alone decide, and that they have folded in. */
    public Attribute positions() {
        return attributes[Slots.POSITION];
    }

    public int vertexCount() {
        return positions().words().length / positions().stride();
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

    /** A bit for each corner of a triangle at which an edge of the polygon's outline starts. */
    public int outline(int triangle) {
        int edges = topology.outline(triangle, elementCount());
        for (int corner = 0; corner < 3 && topology.hasEdgeFlags(); corner++) {
            if (attributes[Slots.EDGE_FLAG].mantissa(vertex(triangle, corner), 0) == 0) edges &= ~(1 << corner);
        }
        return edges;
    }
}
