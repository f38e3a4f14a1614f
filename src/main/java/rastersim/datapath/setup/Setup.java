package rastersim.datapath.setup;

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
public final class Setup {
    private final Saturations saturations;
    private final ShapeSetup points;
    private final ShapeSetup lines;
    private final ShapeSetup triangles;

    public Setup(Config config, Precision precision, Saturations saturations) {
        this.saturations = saturations;
        Projector projector = new Projector(precision, saturations);
        PlaneSetup planes = new PlaneSetup(precision, saturations);
        LineAlgorithm algorithm = config.get(BackEndSettings.LINES);
        points = new PointSetup(precision, projector, planes);
        lines = new LineSetup(algorithm, precision, projector, planes);
        triangles = config.get(GeometrySettings.CLIPPER_MODE) == ClipperMode.HOMOGENEOUS
                ? new HomogeneousSetup(precision, planes)
                : new TriangleSetup(precision, projector, planes);
    }

    /** How many shapes the primitive makes: one, or two for a line drawn as triangles. */
    public int shapes(Primitive primitive) {
        return primitive.corners == 2 ? lines.shapes() : 1;
    }

    /** Fills the shape, unless the primitive is culled. */
    public SetupResult prepare(Primitive primitive, int shapeIndex, Shape shape) {
        saturations.blame(primitive.primitive);
        shape.comeFrom(primitive);
        return switch (primitive.corners) {
            case 1 -> points.prepare(primitive, shapeIndex, shape);
            case 2 -> lines.prepare(primitive, shapeIndex, shape);
            default -> triangles.prepare(primitive, shapeIndex, shape);
        };
    }
}
