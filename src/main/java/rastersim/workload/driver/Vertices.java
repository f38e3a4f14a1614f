package rastersim.workload.driver;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import rastersim.command.Slots;
import rastersim.workload.gl.state.vertex.CurrentValues;

/** Vertices as they are given one by one. An attribute is kept for each of them once it has been set among them. */
final class Vertices {
    private final DoubleArrayList positions = new DoubleArrayList();
    private final List<Column> columns = new ArrayList<>();
    private int keptSlots;

    /** Four components a vertex. */
    private record Column(int slot, FloatArrayList values) {
        void add(CurrentValues current) {
            for (int i = 0; i < 4; i++) values.add((float) current.get(slot, i));
        }
    }

    int size() {
        return positions.size() / 4;
    }

    /** To be called before the slot's current value changes, which the vertices so far then keep. */
    void keep(int slot, CurrentValues current) {
        if ((keptSlots >> slot & 1) != 0) return;
        keptSlots |= 1 << slot;
        Column column = new Column(slot, new FloatArrayList());
        for (int vertex = 0; vertex < size(); vertex++) column.add(current);
        columns.add(column);
    }

    /** The vertices so far take the slot's current value again. */
    void forget(int slot) {
        keptSlots &= ~(1 << slot);
        columns.removeIf(column -> column.slot == slot);
    }

    void add(double x, double y, double z, double w, CurrentValues current) {
        positions.add(x, y);
        positions.add(z, w);
        for (Column column : columns) column.add(current);
    }

    /** Those vertices alone, in that order. */
    Vertices pick(int... vertices) {
        Vertices picked = new Vertices();
        picked.keptSlots = keptSlots;
        for (int vertex : vertices) picked.positions.add(positions.buffer, 4 * vertex, 4);
        for (Column column : columns) {
            FloatArrayList values = new FloatArrayList();
            for (int vertex : vertices) values.add(column.values.buffer, 4 * vertex, 4);
            picked.columns.add(new Column(column.slot, values));
        }
        return picked;
    }

    /** Last components are left out where they are those of (0, 0, 0, 1) throughout, as an array would leave them. */
    VertexArrays toArrays() {
        int axes = width(3, positions::get);
        double[] kept = new double[axes * size()];
        for (int vertex = 0; vertex < size(); vertex++) {
            System.arraycopy(positions.buffer, 4 * vertex, kept, axes * vertex, axes);
        }
        VertexArrays arrays = new VertexArrays(kept, axes);
        for (Column column : columns) {
            int least = switch (column.slot) {
                case Slots.COLOR -> 4;
                case Slots.NORMAL, Slots.SECONDARY_COLOR -> 3;
                case Slots.FOG_COORD, Slots.EDGE_FLAG -> 1;
                default -> 2;
            };
            int width = width(least, column.values::get);
            float[] values = new float[width * size()];
            for (int vertex = 0; vertex < size(); vertex++) {
                System.arraycopy(column.values.buffer, 4 * vertex, values, width * vertex, width);
            }
            arrays.set(column.slot, values, width);
        }
        return arrays;
    }

    private int width(int least, IntToDoubleFunction values) {
        int width = least;
        for (int at = 0; at < positions.size(); at += 4) {
            for (int i = width; i < 4; i++) {
                if (values.applyAsDouble(at + i) != (i == 3 ? 1 : 0)) width = i + 1;
            }
        }
        return width;
    }
}
