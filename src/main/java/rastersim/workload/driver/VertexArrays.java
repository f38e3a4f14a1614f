package rastersim.workload.driver;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Slots;
import rastersim.workload.gl.state.vertex.CurrentValues;

/** The vertices of a draw, with their attributes. They keep their quantised form, so drawing them again is cheap. */
public final class VertexArrays {

    private final Positions positions;
    private final @Nullable Attribute[] attributes;

    /** What copies share: the positions, their form in the last frame, and the address that they were last given. */
    private static final class Positions {
        final double[] values;
        final int axes;

        @Nullable
        PositionFrame frame;

        Attribute quantised = Attribute.UNSET;
        int id = -1;
        int @Nullable [] indices;

        Positions(double[] values, int axes) {
            this.values = values;
            this.axes = axes;
        }
    }

    /** Positions of three components, or of four, which must not change afterwards. Other attributes start unset. */
    public VertexArrays(double[] positions, int axes) {
        this(new Positions(positions, axes), new Attribute[Slots.COUNT]);
    }

    private VertexArrays(Positions positions, @Nullable Attribute[] attributes) {
        this.positions = positions;
        this.attributes = attributes.clone();
    }

    /** The same vertices, whose attributes can be set without changing these. */
    public VertexArrays copy() {
        return new VertexArrays(positions, attributes);
    }

    /**
     * Gives an attribute a value for each vertex, or one for all.
     *
     * @param attribute one of the {@link Slots}
     * @param size components in a value
     */
    public VertexArrays set(int attribute, float[] values, int size) {
        attributes[attribute] = Quantiser.attribute(values, size);
        return this;
    }

    public int count() {
        return positions.values.length / positions.axes;
    }

    /** The host memory that they take, once drawn. */
    public long bytes() {
        long components = (long) positions.values.length + count();
        for (Attribute attribute : attributes) components += attribute == null ? 0 : attribute.words().length;
        return (long) Double.BYTES * positions.values.length + Integer.BYTES * components;
    }

    /** The address that they had with these indices when they were last drawn, or else a new one. */
    int id(int @Nullable [] indices, IntSupplier newId) {
        if (positions.id < 0 || positions.indices != indices) positions.id = newId.getAsInt();
        positions.indices = indices;
        return positions.id;
    }

    /** The attributes by slot. Unset ones take their current value if they are read; that set has a bit each. */
    Attribute[] quantise(PositionFrame frame, CurrentValues current, int read) {
        if (!frame.equals(positions.frame)) positions.quantised = frame.quantise(positions.values, positions.axes);
        positions.frame = frame;
        Attribute[] sent = new Attribute[Slots.COUNT];
        sent[Slots.POSITION] = positions.quantised;
        sent[Slots.OBJECT_POSITION] = (read >> Slots.OBJECT_POSITION & 1) == 0
                ? Attribute.UNSET
                : PositionFrame.OBJECT.quantise(positions.values, positions.axes);
        for (int slot = Slots.OBJECT_POSITION + 1; slot < sent.length; slot++) {
            Attribute own = attributes[slot];
            sent[slot] = own != null ? own : (read >> slot & 1) == 0 ? Attribute.UNSET : constant(current, slot);
        }
        return sent;
    }

    private static Attribute constant(CurrentValues current, int slot) {
        float[] value = new float[4];
        for (int i = 0; i < value.length; i++) value[i] = (float) current.get(slot, i);
        return Quantiser.attribute(value, value.length);
    }
}
