package rastersim.datapath.setup;

import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;

/** Sets up a point as a square of whole samples with no edges and constant planes. */
final class PointSetup implements ShapeSetup {
    private final int fraction;
    private final Projector projector;
    private final PlaneSetup planes;
    private final WindowVertex centre = new WindowVertex();
    private final WindowVertex[] window = {centre, centre, centre};
    private final Plane[] functions = Plane.array(3);

    PointSetup(Precision precision, Projector projector, PlaneSetup planes) {
        this.projector = projector;
        this.planes = planes;
        fraction = precision.gridFraction;
        functions[0].set(0, 0, 1);
    }

    @Override
    public SetupResult prepare(Primitive point, int shapeIndex, Shape shape) {
        if (!projector.project(point, window)) return SetupResult.EMPTY;
        int size = point.state.pointSize;
        long toFirstSample = (size - 1L) << (fraction - 1);
        int left = (int) ((centre.x - toFirstSample) >> fraction);
        int top = (int) ((centre.y - toFirstSample) >> fraction);
        shape.box.set(left, top, left + size, top + size);
        if (!Edges.anchor(shape, point.state.pointBounds)) return SetupResult.EMPTY;
        shape.kind = Shape.Kind.CONVEX;
        shape.edgeCount = 0;
        planes.fromWindow(point, window, functions, 1, shape);
        return SetupResult.READY;
    }
}
