package rastersim.datapath.layout;

import rastersim.command.HostFormat;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.fixed.BitFields;

/** The bits of a vertex in clip space, and of a primitive made of such vertices. */
public final class VertexLayout {
    private final Precision precision;
    private final boolean homogeneous;
    private final boolean secondary;
    private final boolean twoSided;
    private final boolean sized;
    private final boolean outlines;
    private final int coordinates;
    private final int sentVertexBits;

    public VertexLayout(Config config) {
        precision = new Precision(config);
        homogeneous = config.get(GeometrySettings.CLIPPER_MODE) == ClipperMode.HOMOGENEOUS;
        secondary = config.get(GeometrySettings.SECONDARY_COLOR);
        twoSided = config.get(GeometrySettings.TWO_SIDED);
        sized = config.get(GeometrySettings.POINT_SIZE);
        outlines = config.get(GeometrySettings.OUTLINES);
        coordinates = config.get(GeometrySettings.VERTEX_COORDINATES);
        sentVertexBits = vertexBits();
    }

    /** A primitive before the clipper, or one that it has seen. */
    public void describe(Primitive primitive, boolean clipped, BitFields fields) {
        fields.unsigned("corners", 2, primitive.corners);
        if (outlines) {
            fields.unsigned("outline", 3, primitive.corners == 3 && primitive.state.outlines ? primitive.outline : 0);
        }
        if (clipped && homogeneous) fields.unsigned("uncut_planes", 16, primitive.uncutPlanes);
        for (int i = 0; i < 3; i++) describe("v" + i, primitive.vertices[i], fields.onlyIf(i < primitive.corners));
    }

    /** What one transformed vertex takes. */
    public int vertexBits() {
        return BitFields.width(fields -> describe("v", new Vertex(), fields));
    }

    /** What a host sends of a draw's primitive: its vertices, with only the varyings that the draw uses. */
    public int sentBits(DrawState state) {
        return state.geometry().topology().corners() * (sentVertexBits - unusedBits(state.varyings));
    }

    /** Of a vertex's bits, what a draw may leave empty. */
    int varyingBits() {
        return coordinates * precision.texcoordBits + (secondary ? 3 * (precision.attributeFraction + 1) : 0);
    }

    /** Of a vertex's bits, what a draw leaves empty. */
    int unusedBits(Varyings varyings) {
        return (coordinates - varyings.count) * precision.texcoordBits
                + (secondary && !varyings.secondary ? 3 * (precision.attributeFraction + 1) : 0);
    }

    private void describe(String name, Vertex vertex, BitFields fields) {
        fields.signed(name + "_x", precision.positionFraction + 2 + Vertex.LATERAL_BITS, vertex.x);
        fields.signed(name + "_y", precision.positionFraction + 2 + Vertex.LATERAL_BITS, vertex.y);
        fields.signed(name + "_z", precision.positionFraction + 2, vertex.z);
        describeAttributes(name, vertex, fields);
        if (sized) fields.unsigned(name + "_size", 2 * HostFormat.SIZE_BITS, vertex.size);
        for (int i = 0; i < (secondary ? Vertex.CHANNELS : Vertex.SECONDARY) && twoSided; i++) {
            fields.unsigned(name + "_back" + i, precision.attributeFraction + 1, vertex.twoSided ? vertex.back[i] : 0);
        }
    }

    /** All that is still needed of a vertex after setup. */
    void describeAttributes(String name, Vertex vertex, BitFields fields) {
        fields.signed(name + "_w", precision.positionFraction + 2, vertex.w);
        fields.signed(name + "_exponent", Vertex.EXPONENT_BITS, vertex.exponent);
        int colorBits = precision.attributeFraction + 1;
        fields.unsigned(name + "_red", colorBits, vertex.red);
        fields.unsigned(name + "_green", colorBits, vertex.green);
        fields.unsigned(name + "_blue", colorBits, vertex.blue);
        fields.unsigned(name + "_alpha", colorBits, vertex.alpha);
        if (secondary) {
            fields.unsigned(name + "_secondary_red", colorBits, vertex.secondaryRed);
            fields.unsigned(name + "_secondary_green", colorBits, vertex.secondaryGreen);
            fields.unsigned(name + "_secondary_blue", colorBits, vertex.secondaryBlue);
        }
        for (int i = 0; i < coordinates; i++) {
            fields.signed(
                    name + "_coordinate" + i,
                    precision.texcoordBits,
                    i < vertex.coordinateCount ? vertex.coordinates[i] : 0);
        }
    }
}
