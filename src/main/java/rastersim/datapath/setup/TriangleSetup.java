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

    TriangleSetup(Precision precision, Projector projector, PlaneSetup planes) {
        this.projector = projector;
        this.planes = planes;
        edges = new TriangleEdges(precision);
    }

    @Override
    public Outcome prepare(Primitive triangle, int shapeIndex, Shape shape) {
        if (!projector.project(triangle, window)) return Outcome.EMPTY;
        long area = TriangleEdges.twiceArea(window);
        Outcome outcome = Outcome.ofWinding(Long.signum(area), triangle.state);
        if (outcome != Outcome.READY) return outcome;
        if (!edges.build(window, area, shape)) return Outcome.EMPTY;
        planes.fromWindow(triangle, window, edges.functions(), Math.abs(area), shape);
        return Outcome.READY;
    }
}
