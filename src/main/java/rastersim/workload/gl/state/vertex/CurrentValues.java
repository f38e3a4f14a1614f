package rastersim.workload.gl.state.vertex;

import org.joml.Vector4d;
import rastersim.command.Slots;

/** The attributes of vertices that bring none of their own: four components for each of the {@link Slots}. */
public final class CurrentValues {
    private final double[] values = new double[4 * Slots.COUNT];

    public CurrentValues() {
        for (int slot = 0; slot < Slots.COUNT; slot++) set(slot, 0, 0, 0, 1);
        set(Slots.NORMAL, 0, 0, 1, 1);
        set(Slots.COLOR, 1, 1, 1, 1);
        set(Slots.EDGE_FLAG, 1, 0, 0, 1);
    }

    public void set(int slot, double x, double y, double z, double w) {
        values[4 * slot] = x;
        values[4 * slot + 1] = y;
        values[4 * slot + 2] = z;
        values[4 * slot + 3] = w;
    }

    public void setAll(CurrentValues other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    public double get(int slot, int component) {
        return values[4 * slot + component];
    }

    public Vector4d get(int slot) {
        return new Vector4d(get(slot, 0), get(slot, 1), get(slot, 2), get(slot, 3));
    }
}
