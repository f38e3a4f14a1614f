package rastersim.workload.gl.arrays;

import java.nio.ByteBuffer;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.HostMemory;

/**
 * The array of one attribute.
 *
 * @param size components, 1 to 4
 * @param bgra blue comes first
 * @param stride bytes from one vertex to the next; 0 when they follow one another
 */
public record AttributeArray(Pointer pointer, int size, DataType type, boolean normalised, boolean bgra, int stride) {
    private int step() {
        return stride == 0 ? size * type.bytes : stride;
    }

    boolean holds(long vertex) {
        return vertex * step() + (long) size * type.bytes <= pointer.data().limit();
    }

    /** Those vertices' components, {@code width} for each, of which those past {@code size} are 0. */
    double[] read(int[] vertices, int width) {
        ByteBuffer data = pointer.data();
        int step = step();
        double[] values = new double[HostMemory.allow((double) vertices.length * width, Double.BYTES, "an array")];
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            for (int i = 0; i < size; i++) {
                double value = type.read(data, vertices[vertex] * step + (bgra && i < 3 ? 2 - i : i) * type.bytes);
                values[vertex * width + i] = normalised ? type.normalised(value) : value;
            }
        }
        return values;
    }
}
