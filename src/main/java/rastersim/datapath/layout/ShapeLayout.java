package rastersim.datapath.layout;

import rastersim.command.geometry.LineState;
import rastersim.command.geometry.PointState;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.DrawState;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;

/** The bits of a primitive after setup: its outline, its depth and its attribute planes. */
public final class ShapeLayout {
    private final Precision precision;
    private final VertexLayout vertices;
    private final boolean homogeneous;
    private final boolean serpentine;
    private final boolean smooth;
    private final boolean stipple;
    private final int edges;
    private final int allBits;

    /** A column or row, up to and including the framebuffer's size. */
    private final int sampleBits;

    /** A window coordinate with its sign and fraction. */
    private final int coordinateBits;

    public ShapeLayout(Config config) {
        precision = new Precision(config);
        vertices = new VertexLayout(config);
        homogeneous = config.get(GeometrySettings.CLIPPER_MODE) == ClipperMode.HOMOGENEOUS;
        serpentine = config.get(BackEndSettings.TRAVERSAL) == Traversal.SERPENTINE;
        smooth = config.get(GeometrySettings.SMOOTH);
        stipple = config.get(GeometrySettings.STIPPLE);
        edges = homogeneous ? Shape.MAX_EDGES : config.get(BackEndSettings.LINES) == LineAlgorithm.RECTANGLE ? 4 : 3;
        sampleBits = precision.windowBits - 1;
        coordinateBits = precision.windowBits + precision.gridFraction;
        allBits = BitFields.width(fields -> describe(new Shape(), fields));
    }

    public void describe(Shape shape, BitFields fields) {
        describeOutline(shape, fields);
        describePlane("depth", shape.depth, 62, 62, fields);
        fields.unsigned("min_depth", precision.depthBits, shape.minDepth);
        fields.unsigned("max_depth", precision.depthBits, shape.maxDepth);
        describe(shape.attributes, fields);
    }

    /** What a shape of a draw takes in memory, where it has only the varyings that the draw uses. */
    public int storedBytes(DrawState state) {
        return Bits.divideUp(sentBits(state), Byte.SIZE);
    }

    /** What one takes that has no varyings at all. */
    public int leastStoredBytes() {
        return Bits.divideUp(allBits - 3 * vertices.varyingBits(), Byte.SIZE);
    }

    /** What a shape of a draw takes on its way from a host. */
    public int sentBits(DrawState state) {
        return allBits - 3 * vertices.unusedBits(state.varyings);
    }

    private void describeOutline(Shape shape, BitFields fields) {
        fields.unsigned("shape", 2, shape.kind.ordinal());
        fields.unsigned("left", sampleBits, shape.box.left);
        fields.unsigned("top", sampleBits, shape.box.top);
        fields.unsigned("right", sampleBits, shape.box.right);
        fields.unsigned("bottom", sampleBits, shape.box.bottom);
        if (serpentine) {
            fields.unsigned("reach_left", sampleBits, shape.reach.left);
            fields.unsigned("reach_top", sampleBits, shape.reach.top);
            fields.unsigned("reach_right", sampleBits + 1, shape.reach.right);
            fields.unsigned("reach_bottom", sampleBits, shape.reach.bottom);
        }
        fields.onlyIf(shape.kind == Shape.Kind.TRIANGLE).unsigned("middle_row", sampleBits, shape.middleRow);
        int stepBits = homogeneous ? 62 : coordinateBits + 1;
        int valueBits = homogeneous ? 63 : 2 * coordinateBits + 2 - precision.gridFraction;
        fields.unsigned("edges", Bits.length(edges), shape.edgeCount);
        for (int i = 0; i < edges; i++) {
            describePlane("edge" + i, shape.edges[i], stepBits, valueBits, fields.onlyIf(i < shape.edgeCount));
        }
        describeEnds(shape, fields);
    }

    private void describeEnds(Shape shape, BitFields fields) {
        boolean isLine = shape.corners == 2;
        BitFields line = fields.onlyIf(
                isLine || (shape.corners == 1 && shape.state.raster().points().form() == PointState.Form.DISC));
        line.signed("start_x", coordinateBits, shape.startX);
        line.signed("start_y", coordinateBits, shape.startY);
        line.signed("end_x", coordinateBits, shape.endX);
        line.signed("end_y", coordinateBits, shape.endY);
        if (smooth || stipple) fields.unsigned("corners", 2, shape.corners);
        if (smooth) {
            BitFields direction =
                    fields.onlyIf(isLine && shape.state.raster().lines().smooth());
            direction.signed("direction_x", Shape.DIRECTION_BITS + 2, shape.directionX);
            direction.signed("direction_y", Shape.DIRECTION_BITS + 2, shape.directionY);
        }
        if (stipple) {
            fields.onlyIf(isLine && shape.state.raster().lines().stippled())
                    .unsigned(
                            "stipple_start",
                            Bits.toCount(LineState.STIPPLE_BITS * LineState.MAX_STIPPLE_FACTOR),
                            shape.stippleStart);
        }
    }

    public void describe(AttributePlanes planes, BitFields fields) {
        fields.unsigned("origin_x", sampleBits, planes.originX);
        fields.unsigned("origin_y", sampleBits, planes.originY);
        fields.flag("is_line", planes.isLine);
        fields.flag("back_facing", planes.backFacing);
        describePlane("weight1", planes.weight1, precision.planeBits, precision.planeBits, fields);
        describePlane("weight2", planes.weight2, precision.planeBits, precision.planeBits, fields);
        describePlane("weight_sum", planes.weightSum, precision.planeBits, precision.planeBits, fields);
        for (int i = 0; i < 3; i++) vertices.describeAttributes("v" + i, planes.vertices[i], fields);
    }

    private static void describePlane(String name, Plane plane, int stepBits, int valueBits, BitFields fields) {
        fields.signed(name + "_per_column", stepBits, plane.perColumn);
        fields.signed(name + "_per_row", stepBits, plane.perRow);
        fields.signed(name + "_at_origin", valueBits, plane.atOrigin);
    }
}
