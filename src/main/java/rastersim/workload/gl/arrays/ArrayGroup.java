package rastersim.workload.gl.arrays;

import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.workload.gl.call.GlError;

/** The vertex arrays, by {@link Slots}, and the buffer of indices: what a vertex array object holds. */
public final class ArrayGroup {
    public final @Nullable AttributeArray[] arrays = new AttributeArray[Slots.COUNT];
    public @Nullable BufferObject indexBuffer;

    /** A bit for each slot. */
    private int enabled;

    public void enable(int slot, boolean on) {
        enabled = on ? enabled | 1 << slot : enabled & ~(1 << slot);
    }

    public void setAll(ArrayGroup other) {
        System.arraycopy(other.arrays, 0, arrays, 0, arrays.length);
        indexBuffer = other.indexBuffer;
        enabled = other.enabled;
    }

    /** The array that gives a slot its values. Generic attribute 0 is the position, and wins over that one's own. */
    @Nullable
    AttributeArray source(int slot) {
        if (slot == Slots.GENERIC) return null;
        int from = slot == Slots.POSITION && isEnabled(Slots.GENERIC) ? Slots.GENERIC : slot;
        return isEnabled(from) ? arrays[from] : null;
    }

    /** Without them, OpenGL draws nothing. */
    public boolean hasPositions() {
        return isEnabled(Slots.POSITION) || isEnabled(Slots.GENERIC);
    }

    /** One vertex's value for a slot; null if that has no array. */
    public @Nullable Vector4d element(int slot, int vertex) {
        AttributeArray array = source(slot);
        if (array == null) return null;
        GlError.require(array.holds(vertex), ArrayReader.BEYOND);
        Vector4d value = new Vector4d(array.read(new int[] {vertex}, 4));
        return array.size() < 4 ? value.setComponent(3, 1) : value;
    }

    private boolean isEnabled(int slot) {
        return (enabled >> slot & 1) != 0;
    }
}
