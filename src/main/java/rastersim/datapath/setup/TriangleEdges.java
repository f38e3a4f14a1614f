package rastersim.datapath.setup;

import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/** A snapped triangle's box and edges, in the order in which an edge walker meets them. */
final class TriangleEdges {
    private final Edges edges;
    private final boolean cullsEmpty;
    private final Plane[] functions = Plane.array(3);

    TriangleEdges(Precision precision, boolean cullsEmpty) {
        this.cullsEmpty = cullsEmpty;
        edges = new Edges(precision);
    }

    /** Positive for a triangle that is clockwise in the image. */
    static long twiceArea(WindowVertex[] v) {
        return (v[1].x - v[0].x) * (v[2].y - v[0].y) - (v[2].x - v[0].x) * (v[1].y - v[0].y);
    }

    /**
     * Returns false if the triangle is dropped, because its box holds no sample that may be drawn. The area is not 0.
     */
    boolean build(WindowVertex[] v, long twiceArea, Shape shape) {
        int top = 0;
        int bottom = 0;
        for (int i = 1; i < 3; i++) {
            if (v[i].y < v[top].y) top = i;
            if (v[i].y > v[bottom].y) bottom = i;
        }
        long minX = Math.min(v[0].x, Math.min(v[1].x, v[2].x));
        long maxX = Math.max(v[0].x, Math.max(v[1].x, v[2].x));
        if (!edges.enclose(shape, minX, v[top].y, maxX, v[bottom].y) && cullsEmpty) return false;
        if (!edges.reach(shape, minX, v[top].y, maxX, v[bottom].y)) return false;

        int sign = Long.signum(twiceArea);
        opposite(v[1], v[2], sign, shape, functions[0]);
        opposite(v[2], v[0], sign, shape, functions[1]);
        opposite(v[0], v[1], sign, shape, functions[2]);
        int middle = 3 - top - bottom;
        shape.kind = Shape.Kind.TRIANGLE;
        shape.edgeCount = 3;
        // A level edge at the bottom is never stepped along, even if its row is drawn.
        shape.middleRow = v[middle].y == v[bottom].y
                ? shape.box.bottom
                : Bits.clamp(edges.firstSampleFrom(v[middle].y), shape.box.top, shape.box.bottom);
        edges.fromFunction(functions[middle], shape.edges[0]);
        edges.fromFunction(functions[bottom], shape.edges[1]);
        edges.fromFunction(functions[top], shape.edges[2]);
        return true;
    }

    private void opposite(WindowVertex from, WindowVertex to, int sign, Shape shape, Plane out) {
        edges.function(sign * (from.y - to.y), sign * (to.x - from.x), from, shape, out);
    }

    /** For each vertex, the function that is twice the area there and 0 on the opposite edge. */
    Plane[] functions() {
        return functions;
    }
}
