package rastersim.workload.gl.arrays;

import org.jspecify.annotations.Nullable;
import rastersim.workload.driver.VertexArrays;

/** Vertices, and the order in which they are used; null for their own. */
public record IndexedVertices(VertexArrays vertices, int @Nullable [] indices) {
    long bytes() {
        return vertices.bytes() + (indices == null ? 0 : (long) Integer.BYTES * indices.length);
    }
}
