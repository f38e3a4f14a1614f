package rastersim.workload.gltf;

import com.carrotsearch.hppc.IntIntHashMap;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.model.Accessors;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.workload.model.Model;

/** An accessor's elements, read in place from its buffer, with its sparse ones laid over them. */
final class Elements {
    /** For an accessor without a buffer view, whose count no bytes in the file answer for. */
    static final int MAX_UNBACKED = 1 << 20;

    private static final Set<Integer> COMPONENT_TYPES = Set.of(
            GltfConstants.GL_BYTE,
            GltfConstants.GL_UNSIGNED_BYTE,
            GltfConstants.GL_SHORT,
            GltfConstants.GL_UNSIGNED_SHORT,
            GltfConstants.GL_INT,
            GltfConstants.GL_UNSIGNED_INT,
            GltfConstants.GL_FLOAT);

    final int count;
    final int components;

    private final Document document;
    private final Resources resources;
    private final String place;
    private final boolean normalized;
    private final @Nullable Run dense;
    private final IntIntHashMap sparseSlots = new IntIntHashMap();
    private @Nullable Run sparse;

    /** Elements at even steps in a buffer. */
    private record Run(ByteBuffer bytes, int offset, int stride, int type, int componentBytes) {
        double get(int element, int component, boolean normalized) {
            int at = offset + element * stride + component * componentBytes;
            return switch (type) {
                case GltfConstants.GL_BYTE -> scale(bytes.get(at), 127, normalized);
                case GltfConstants.GL_UNSIGNED_BYTE -> scale(Byte.toUnsignedInt(bytes.get(at)), 255, normalized);
                case GltfConstants.GL_SHORT -> scale(bytes.getShort(at), 32_767, normalized);
                case GltfConstants.GL_UNSIGNED_SHORT -> scale(bytes.getChar(at), 65_535, normalized);
                case GltfConstants.GL_INT -> bytes.getInt(at);
                case GltfConstants.GL_UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
                default -> bytes.getFloat(at);
            };
        }

        private static double scale(int value, double full, boolean normalized) {
            return normalized ? Math.max(-1, value / full) : value;
        }
    }

    Elements(Document document, Resources resources, @Nullable Integer index, String referrer) {
        Accessor accessor = document.item(document.gltf().getAccessors(), "accessors", index, referrer);
        this.document = document;
        this.resources = resources;
        place = "accessors[" + index + "]";
        normalized = Boolean.TRUE.equals(accessor.isNormalized());
        if (accessor.getType() == null || !ElementType.contains(accessor.getType())) throw fault("its type is unknown");
        components = ElementType.forString(accessor.getType()).getNumComponents();
        count = document.required(accessor.getCount(), place, "count");
        int limit = accessor.getBufferView() == null ? MAX_UNBACKED : Model.MAX_VERTICES;
        if (count < 0 || count > limit) throw fault("its count is " + count + "; the limit is " + limit);
        dense = accessor.getBufferView() == null
                ? null
                : run(
                        accessor.getBufferView(),
                        accessor.getByteOffset(),
                        accessor.getComponentType(),
                        components,
                        count);
        if (accessor.getSparse() != null) readSparse(accessor.getSparse(), accessor.getComponentType());
    }

    private void readSparse(AccessorSparse declared, @Nullable Integer type) {
        int changed = document.required(declared.getCount(), place, "sparse.count");
        var indices = document.required(declared.getIndices(), place, "sparse.indices");
        var values = document.required(declared.getValues(), place, "sparse.values");
        Run targets = run(indices.getBufferView(), indices.getByteOffset(), indices.getComponentType(), 1, changed);
        sparse = run(values.getBufferView(), values.getByteOffset(), type, components, changed);
        for (int slot = 0; slot < changed; slot++) sparseSlots.put(index(targets.get(slot, 0, false), count), slot);
    }

    private Run run(
            @Nullable Integer view, @Nullable Integer byteOffset, @Nullable Integer type, int width, int length) {
        if (type == null || !COMPONENT_TYPES.contains(type)) throw fault("componentType " + type + " is unknown");
        Resources.View found = resources.view(view, place);
        int componentBytes = Accessors.getNumBytesForAccessorComponentType(type);
        int elementBytes = width * componentBytes;
        int stride = found.stride() == 0 ? elementBytes : found.stride();
        int offset = Objects.requireNonNullElse(byteOffset, 0);
        if (stride < elementBytes) throw fault("its elements are longer than their byteStride of " + stride);
        if (offset < 0
                || length < 0
                || offset + (length - 1L) * stride + elementBytes
                        > found.bytes().limit()) {
            throw fault(length + " elements from byte " + offset + " do not fit in bufferViews[" + view + "], of "
                    + found.bytes().limit() + " bytes");
        }
        return new Run(found.bytes(), offset, stride, type, componentBytes);
    }

    /** NaN for a number that is not finite. */
    double get(int element, int component) {
        int slot = sparse == null ? -1 : sparseSlots.getOrDefault(element, -1);
        Run run = slot >= 0 ? sparse : dense;
        double value = run == null ? 0 : run.get(slot >= 0 ? slot : element, component, normalized);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The value as an index into a list of that size. */
    int index(double value, int size) {
        if (value >= 0 && value < size && value == Math.rint(value)) return (int) value;
        throw fault("index " + (long) value + " is out of range: there are " + size + " elements");
    }

    RuntimeException fault(String cause) {
        return document.fault(place, cause);
    }
}
