package rastersim.workload.gl.state.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;

/** The vertices of a draw. They never change, and the same object stands for the same address in memory. */
public final class VertexData {
    private final int count;
    private final @Nullable Column[] columns;
    private final int @Nullable [] indices;

    /** One attribute, {@code width} components a vertex. Those that are left out are as in (0, 0, 0, 1). */
    public record Column(double[] values, int width) {
        public double get(int vertex, int component) {
            if (component < width) return values[vertex * width + component];
            return component == 3 ? 1 : 0;
        }
    }

    /**
     * Takes the arrays over.
     *
     * @param columns one for each of the {@link Slots}; that of the position is not null
     * @param indices each below {@code count}; null when the vertices are used in order
     */
    public VertexData(int count, @Nullable Column[] columns, int @Nullable [] indices) {
        this.count = count;
        this.columns = columns;
        this.indices = indices;
    }

    public int count() {
        return count;
    }

    /** Null where all vertices take the current value. */
    public @Nullable Column column(int slot) {
        return columns[slot];
    }

    public int @Nullable [] indices() {
        return indices;
    }

    /** The length of the index list, or the number of vertices when there is none. */
    public int elementCount() {
        return indices == null ? count : indices.length;
    }
}
