package rastersim.workload.driver;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.Topology;

/** The vertices of a draw, with their attributes. They keep their quantised form, so drawing them again is cheap. */
public final class VertexArrays {
    private static final Attribute[] DEFAULTS = new Attribute[Geometry.ATTRIBUTES];

    static {
        Arrays.fill(DEFAULTS, Attribute.UNSET);
        DEFAULTS[Geometry.NORMAL] = Quantiser.attribute(new float[] {0, 0, 1}, 3);
        DEFAULTS[Geometry.COLOR] = Quantiser.attribute(new float[] {1, 1, 1}, 3);
        DEFAULTS[Geometry.EDGE_FLAG] = Quantiser.attribute(new float[] {1}, 1);
    }

    private final Positions positions;
    private final Attribute[] attributes;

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

    /** Positions of three components, or of four, which must not change afterwards. The rest are OpenGL's defaults. */
    public VertexArrays(double[] positions, int axes) {
        this(new Positions(positions, axes), DEFAULTS);
    }

    private VertexArrays(Positions positions, Attribute[] attributes) {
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
     * @param attribute as {@link Geometry} numbers them
     * @param size components in a value
     */
    public VertexArrays set(int attribute, float[] values, int size) {
        attributes[attribute] = Quantiser.attribute(values, size);
        return this;
    }

    /** Makes one attribute stand for another as well. */
    public VertexArrays alias(int attribute, int source) {
        attributes[attribute] = attributes[source];
        return this;
    }

    public int count() {
        return positions.values.length / positions.axes;
    }

    /** The host memory that they take, once drawn. */
    public long bytes() {
        long components = positions.values.length;
        for (Attribute attribute : attributes) components += attribute.mantissas().length;
        return (long) Double.BYTES * positions.values.length + (Integer.BYTES + 1) * components;
    }

    /** The address that they had with these indices when they were last drawn, or else a new one. */
    int id(int @Nullable [] indices, IntSupplier newId) {
        if (positions.id < 0 || positions.indices != indices) positions.id = newId.getAsInt();
        positions.indices = indices;
        return positions.id;
    }

    Geometry quantise(int id, Topology topology, int @Nullable [] indices, PositionFrame frame) {
        if (!frame.equals(positions.frame)) positions.quantised = frame.quantise(positions.values, positions.axes);
        positions.frame = frame;
        Attribute[] sent = attributes.clone();
        sent[Geometry.POSITION] = positions.quantised;
        return new Geometry(id, topology, sent, indices);
    }
}
