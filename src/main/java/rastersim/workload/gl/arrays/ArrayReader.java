package rastersim.workload.gl.arrays;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.input.BoundedCache;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.HostMemory;

/** Reads a draw's vertices. From unchanged buffer objects it returns the same ones, which so keep their address. */
public final class ArrayReader {
    static final String BEYOND = "with an array that ends too soon, or that the capture lacks";

    /** Fixed, since what is forgotten gets a new address, and cycles must not depend on the host's heap. */
    private static final long CACHE_BYTES = 48 << 20;

    /** Roughly what an entry takes besides its arrays. */
    private static final long ENTRY_BYTES = 1024;

    /** Indices that span more than so many vertices each are taken to use few of them. */
    private static final int SPARSE = 4;

    private final BoundedCache<List<Object>, IndexedVertices> cache =
            new BoundedCache<>(found -> ENTRY_BYTES + found.bytes(), CACHE_BYTES);

    /**
     * The vertices that a draw uses: {@code count} in a row from {@code first}, or those that indices name from there.
     */
    public record Selection(int first, int count, @Nullable Pointer indices, DataType type) {
        public static Selection run(int first, int count) {
            return new Selection(first, count, null, DataType.UNSIGNED_INT);
        }

        public Selection from(int vertex) {
            return new Selection(vertex, count, indices, type);
        }
    }

    /** Reads them. An attribute whose array is too short takes its current value, and is named. */
    public IndexedVertices read(ArrayGroup group, Selection selection, Consumer<String> ignored) {
        List<Object> key = new ArrayList<>(List.of(selection));
        boolean lasting = selection.indices == null || isLasting(selection.indices, key);
        for (int slot = 0; slot < Slots.COUNT && lasting; slot++) {
            AttributeArray array = group.source(slot);
            if (array == null) continue;
            key.addAll(List.of(slot, array));
            lasting = isLasting(array.pointer(), key);
        }
        return lasting ? cache.get(key, () -> convert(group, selection, ignored)) : convert(group, selection, ignored);
    }

    private static boolean isLasting(Pointer pointer, List<Object> key) {
        key.add(pointer.buffer().revision());
        return !pointer.isClient();
    }

    private static IndexedVertices convert(ArrayGroup group, Selection selection, Consumer<String> ignored) {
        AttributeArray positions = group.source(Slots.POSITION);
        if (positions == null) throw new GlError(BEYOND);
        if (selection.indices == null) {
            GlError.require(positions.holds((long) selection.first + selection.count - 1), BEYOND);
            return new IndexedVertices(gather(group, positions, run(selection.first, selection.count), ignored), null);
        }
        int[] indices = indices(selection.indices.data(), selection);
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int index : indices) {
            least = Math.min(least, index);
            most = Math.max(most, index);
        }
        GlError.require(least >= 0 && positions.holds(most), BEYOND);
        boolean sparse = most - least > (long) SPARSE * indices.length;
        int[] used = sparse ? IntStream.of(indices).sorted().distinct().toArray() : run(least, most - least + 1);
        for (int i = 0; i < indices.length; i++) {
            indices[i] = sparse ? Arrays.binarySearch(used, indices[i]) : indices[i] - least;
        }
        return new IndexedVertices(gather(group, positions, used, ignored), indices);
    }

    private static int[] run(int first, int count) {
        int[] vertices = new int[HostMemory.allow(count, Integer.BYTES, "a draw")];
        for (int i = 0; i < count; i++) vertices[i] = first + i;
        return vertices;
    }

    private static int[] indices(ByteBuffer data, Selection selection) {
        GlError.require((long) selection.count * selection.type.bytes <= data.limit(), BEYOND);
        int[] indices = new int[HostMemory.allow(selection.count, Integer.BYTES, "a draw")];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (int) (selection.first + selection.type.read(data, i * selection.type.bytes));
        }
        return indices;
    }

    /** From vertices in rising order. */
    private static VertexArrays gather(
            ArrayGroup group, AttributeArray positions, int[] used, Consumer<String> ignored) {
        int axes = Math.max(3, positions.size());
        VertexArrays vertices = new VertexArrays(positions.read(used, axes), axes);
        for (int slot = Slots.POSITION + 1; slot < Slots.COUNT; slot++) {
            AttributeArray array = group.source(slot);
            if (array == null) continue;
            if (!array.holds(used[used.length - 1])) {
                ignored.accept("an attribute " + BEYOND);
                continue;
            }
            double[] values = array.read(used, array.size());
            float[] narrow = new float[values.length];
            for (int i = 0; i < narrow.length; i++) narrow[i] = (float) values[i];
            vertices.set(slot, narrow, array.size());
        }
        return vertices;
    }
}
