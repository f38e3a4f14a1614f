package rastersim.datapath.setup;

import org.jspecify.annotations.Nullable;
import rastersim.command.geometry.PolygonState;
import rastersim.command.geometry.PolygonState.DepthOffset;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.fixed.Saturations;

/** Turns points, lines and triangles into {@link Shape}s, in the ways that the settings choose. */
public class Setup {
    private final Saturations saturations;
    private final ShapeSetup points;
    private final ShapeSetup lines;
    private final ShapeSetup triangles;
    private final OutlineSetup outlines;
    private final PolygonOffset offset;

    public Setup(Config config, Precision precision, Saturations saturations) {
        this.saturations = saturations;
        Projector projector = new Projector(precision, saturations);
        PlaneSetup planes = new PlaneSetup(precision, saturations);
        LineAlgorithm algorithm = config.get(BackEndSettings.LINES);
        points = new PointSetup(precision, projector, planes);
        lines = new LineSetup(algorithm, precision, projector, planes);
        triangles = config.get(GeometrySettings.CLIPPER_MODE) == ClipperMode.HOMOGENEOUS
                ? new HomogeneousSetup(precision, planes)
                : new TriangleSetup(precision, projector, planes, config.get(GeometrySettings.CULL_EMPTY));
        outlines = new OutlineSetup(precision, projector, points, lines, triangles);
        offset = new PolygonOffset(precision);
    }

    /**
     * How many shapes the primitive makes: at least one, and exact once the first has been prepared. A line drawn as
     * triangles makes two, and an outline those of its edges or corners.
     */
    public int shapes(Primitive primitive) {
        return primitive.corners == 2
                ? lines.shapes(primitive)
                : primitive.state.outlines ? outlines.shapes(primitive) : 1;
    }

    /** Fills the shape, unless the primitive is culled. A primitive's shapes are prepared in order. */
    public SetupResult prepare(Primitive primitive, int shapeIndex, Shape shape) {
        saturations.blame(primitive.primitive);
        shape.comeFrom(primitive);
        SetupResult result = switch (primitive.corners) {
            case 1 -> points.prepare(primitive, shapeIndex, shape);
            case 2 -> lines.prepare(primitive, shapeIndex, shape);
            default ->
                primitive.state.outlines
                        ? outlines.prepare(primitive, shapeIndex, shape)
                        : triangles.prepare(primitive, shapeIndex, shape);
        };
        DepthOffset amount = result == SetupResult.READY ? offsetOf(shape) : null;
        if (amount != null) offset.apply(amount, shape.corners == 3 ? shape.depth : outlines.depthSlopes(), shape);
        return result;
    }

    /** Steps beyond the usual that a shape which is ready took: for an offset, and for a smooth line's direction. */
    public static int extraSteps(Shape shape) {
        return (offsetOf(shape) == null ? 0 : 1)
                + (shape.corners == 2
                                && shape.state.smooth
                                && shape.state.raster().lines().smooth()
                        ? 1
                        : 0);
    }

    private static @Nullable DepthOffset offsetOf(Shape shape) {
        PolygonState polygons = shape.state.raster().polygons();
        DepthOffset amount = polygons.offset();
        return amount != null && amount.modes().contains(polygons.mode(shape.backFacing)) ? amount : null;
    }
}
