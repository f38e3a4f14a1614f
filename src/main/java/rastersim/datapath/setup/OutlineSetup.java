package rastersim.datapath.setup;

import rastersim.command.geometry.PolygonState;
import rastersim.command.mode.PolygonMode;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;
import rastersim.fixed.Reciprocal;

/** Sets up a triangle as its edges, its corners or its inside, by the polygon mode of the side that it shows. */
final class OutlineSetup implements ShapeSetup {
    private final Precision precision;
    private final Projector projector;
    private final ShapeSetup points;
    private final ShapeSetup lines;
    private final ShapeSetup triangles;

    private final WindowVertex[] window = WindowVertex.three();
    private final Plane slopes = new Plane();

    /** The edge or corner in hand. */
    private final Primitive part = new Primitive();

    private long area;
    private ShapeSetup partSetup;
    private int cornersLeft;
    private int shapesPerPart = 1;
    private int shapes = 1;

    OutlineSetup(Precision precision, Projector projector, ShapeSetup points, ShapeSetup lines, ShapeSetup triangles) {
        this.precision = precision;
        this.projector = projector;
        this.points = points;
        this.lines = lines;
        this.triangles = triangles;
        partSetup = lines;
    }

    @Override
    public int shapes(Primitive triangle) {
        return shapes;
    }

    @Override
    public SetupResult prepare(Primitive triangle, int shapeIndex, Shape shape) {
        if (shapeIndex > 0) return preparePart(triangle, shapeIndex, shape);
        shapes = 1;
        if (!projector.project(triangle, window)) return SetupResult.EMPTY;
        area = TriangleEdges.twiceArea(window);
        PolygonState polygons = triangle.state.raster().polygons();
        // A triangle with no area still has an outline. OpenGL counts it as seen from behind.
        boolean backFacing = area == 0 || area > 0 != polygons.clockwiseFront();
        PolygonMode mode = polygons.mode(backFacing);
        if (mode == null) return SetupResult.FACING_AWAY;
        if (mode == PolygonMode.FILL) return fill(triangle, shape);
        if (triangle.outline == 0) return SetupResult.EMPTY;
        part.comeFrom(triangle);
        part.backFacing = backFacing;
        part.corners = mode == PolygonMode.LINE ? 2 : 1;
        partSetup = mode == PolygonMode.LINE ? lines : points;
        cornersLeft = triangle.outline;
        shapesPerPart = partSetup.shapes(part);
        shapes = Integer.bitCount(cornersLeft) * shapesPerPart;
        return preparePart(triangle, 0, shape);
    }

    /** Homogeneous setup does not snap, and so may find that a sliver shows its other side. */
    private SetupResult fill(Primitive triangle, Shape shape) {
        SetupResult result = triangles.prepare(triangle, 0, shape);
        return result == SetupResult.READY
                        && triangle.state.raster().polygons().mode(shape.backFacing) != PolygonMode.FILL
                ? SetupResult.EMPTY
                : result;
    }

    private SetupResult preparePart(Primitive triangle, int shapeIndex, Shape shape) {
        if (shapeIndex % shapesPerPart == 0) {
            int corner = Integer.numberOfTrailingZeros(cornersLeft);
            cornersLeft &= cornersLeft - 1;
            for (int i = 0; i < part.corners; i++) part.vertices[i].set(triangle.vertices[(corner + i) % 3]);
        }
        // The triangle was cut only at the guard band, and a point is kept or dropped by its centre.
        Vertex first = part.vertices[0];
        if (part.corners == 1 && Math.max(Math.abs(first.x), Math.abs(first.y)) > first.w) return SetupResult.EMPTY;
        shape.comeFrom(part);
        return partSetup.prepare(part, shapeIndex % shapesPerPart, shape);
    }

    /** The slopes in depth of the triangle in hand, which its parts take their offset from. */
    Plane depthSlopes() {
        WindowVertex[] v = window;
        long rise1 = v[1].depth - v[0].depth;
        long rise2 = v[2].depth - v[0].depth;
        slopes.set(
                slope(rise1 * (v[2].y - v[0].y) - rise2 * (v[1].y - v[0].y)),
                slope(rise2 * (v[1].x - v[0].x) - rise1 * (v[2].x - v[0].x)),
                0);
        return slopes;
    }

    private long slope(long timesArea) {
        if (area == 0) return 0;
        long size = Math.abs(area);
        int gain = Precision.PLANE_DEPTH_FRACTION - Precision.VERTEX_DEPTH_FRACTION + precision.gridFraction;
        return precision.rounding.multiply(
                timesArea, precision.reciprocal.mantissa(size), Reciprocal.shift(size) - gain);
    }
}
