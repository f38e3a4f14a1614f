package rastersim.datapath.setup;

import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;

/** Sets up a triangle from its snapped vertices. */
final class TriangleSetup implements ShapeSetup {
    private final Projector projector;
    private final PlaneSetup planes;
    private final TriangleEdges edges;
    private final WindowVertex[] window = WindowVertex.three();

    TriangleSetup(Precision precision, Projector projector, PlaneSetup planes, boolean cullsEmpty) {
        this.projector = projector;
        this.planes = planes;
        edges = new TriangleEdges(precision, cullsEmpty);
    }

    @Override
    public SetupResult prepare(Primitive triangle, int shapeIndex, Shape shape) {
        if (!projector.place(triangle, window)) return SetupResult.EMPTY;
        long area = TriangleEdges.twiceArea(window);
        SetupResult outcome = SetupResult.ofWinding(Long.signum(area), shape);
        if (outcome != SetupResult.READY) return outcome;
        if (!edges.build(window, area, shape)) return SetupResult.EMPTY;
        projector.addDepths(triangle, window);
        planes.fromWindow(triangle, window, edges.functions(), Math.abs(area), shape);
        return SetupResult.READY;
    }
}
