package rastersim.datapath.setup;

import rastersim.command.geometry.LineState;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;

/** Sets up a line for a line walker, as a rectangle or as two triangles. Its planes follow the distance along it. */
final class LineSetup implements ShapeSetup {
    /** How much wider than the line, in samples, is the band in which midpoint and DDA pick theirs. */
    private static final int STEPPING_MARGIN = 4;

    private final LineAlgorithm algorithm;
    private final int fraction;
    private final Projector projector;
    private final PlaneSetup planes;
    private final Edges edges;
    private final TriangleEdges triangleEdges;
    private final WindowVertex start = new WindowVertex();
    private final WindowVertex end = new WindowVertex();
    private final WindowVertex[] window = {start, end, start};
    private final WindowVertex[] corners = WindowVertex.three();
    private final Plane[] functions = Plane.array(3);
    private final Plane side = new Plane();
    private final StippleCounter stipple = new StippleCounter();
    private final Precision precision;

    private int stippleStart;
    private long dx;
    private long dy;
    private long length;

    LineSetup(LineAlgorithm algorithm, Precision precision, Projector projector, PlaneSetup planes) {
        this.algorithm = algorithm;
        this.precision = precision;
        this.projector = projector;
        this.planes = planes;
        fraction = precision.gridFraction;
        edges = new Edges(precision);
        triangleEdges = new TriangleEdges(precision, true);
    }

    @Override
    public int shapes(Primitive line) {
        return algorithm == LineAlgorithm.TRIANGLES
                        && !line.state.raster().lines().smooth()
                ? 2
                : 1;
    }

    @Override
    public SetupResult prepare(Primitive line, int shapeIndex, Shape shape) {
        if (!projector.project(line, window)) return SetupResult.EMPTY;
        dx = end.x - start.x;
        dy = end.y - start.y;
        length = Bits.squareRootUp(dx * dx + dy * dy);
        if (length == 0) return SetupResult.EMPTY;
        LineState lines = line.state.raster().lines();
        if (lines.stippled() && shapeIndex == 0) {
            stippleStart = stipple.advance(line, pixels(lines.smooth(), line.state.scale));
        }
        if (!(lines.smooth() ? smooth(shape) : cover(line.state.lineWidth, shapeIndex, shape))) {
            return SetupResult.EMPTY;
        }
        shape.startX = (int) start.x;
        shape.startY = (int) start.y;
        shape.endX = (int) end.x;
        shape.endY = (int) end.y;
        shape.stippleStart = stippleStart;
        edges.function(-dx, -dy, end, shape, functions[0]);
        edges.function(dx, dy, start, shape, functions[1]);
        if (algorithm == LineAlgorithm.RECTANGLE && !lines.smooth()) addCaps(shape);
        planes.fromWindow(line, window, functions, dx * dx + dy * dy, shape);
        return SetupResult.READY;
    }

    /** How far a stipple moves along the line: a smooth one's length, or else the pixels along its major axis. */
    private long pixels(boolean smooth, int scale) {
        int pixelBits = fraction + Integer.numberOfTrailingZeros(scale);
        if (smooth) return Bits.shiftUp(length, pixelBits);
        return Math.abs(dy) > Math.abs(dx)
                ? Math.abs(((end.y - 1) >> pixelBits) - ((start.y - 1) >> pixelBits))
                : Math.abs((end.x >> pixelBits) - (start.x >> pixelBits));
    }

    private boolean cover(int width, int shapeIndex, Shape shape) {
        return switch (algorithm) {
            case MIDPOINT, DDA -> band(width + STEPPING_MARGIN, shape);
            case PIXEL_WALK, RECTANGLE -> band(width, shape);
            case TRIANGLES -> triangle(width, shapeIndex, shape);
        };
    }

    /** A band half a sample wider on each side, walked as an area. Its coverage ends it. */
    private boolean smooth(Shape shape) {
        if (!band(shape.state.lineWidth + 1, shape)) return false;
        shape.kind = Shape.Kind.CONVEX;
        long square = dx * dx + dy * dy;
        long inverse = InverseSquareRoot.mantissa(square);
        int dropped = InverseSquareRoot.shift(square) - Shape.DIRECTION_BITS;
        shape.directionX = (int) precision.rounding.shift(dx * inverse, dropped);
        shape.directionY = (int) precision.rounding.shift(dy * inverse, dropped);
        return true;
    }

    private boolean band(int width, Shape shape) {
        long half = (long) width << (fraction - 1);
        long minX = Math.min(start.x, end.x) - half;
        long minY = Math.min(start.y, end.y) - half;
        if (!edges.enclose(shape, minX, minY, minX + Math.abs(dx) + 2 * half, minY + Math.abs(dy) + 2 * half)) {
            return false;
        }
        shape.kind = Shape.Kind.LINE;
        shape.edgeCount = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            edges.function(-sign * dy, sign * dx, start, shape, side);
            side.atOrigin += half * length;
            edges.fromFunction(side, shape.edges[shape.edgeCount++]);
        }
        return true;
    }

    private void addCaps(Shape shape) {
        shape.kind = Shape.Kind.CONVEX;
        edges.fromFunction(functions[0], shape.edges[shape.edgeCount++]);
        edges.fromFunction(functions[1], shape.edges[shape.edgeCount++]);
    }

    /** One half of the rectangle. Its corners are snapped outwards, so that it is never too thin. */
    private boolean triangle(int width, int half, Shape shape) {
        long reach = (long) width << (fraction - 1);
        long normalX = -Long.signum(dy) * Bits.divideUp(Math.abs(dy) * reach, length);
        long normalY = Long.signum(dx) * Bits.divideUp(Math.abs(dx) * reach, length);
        place(corners[0], start, normalX, normalY);
        place(corners[1], end, -normalX, -normalY);
        if (half == 0) place(corners[2], start, -normalX, -normalY);
        else place(corners[2], end, normalX, normalY);
        long area = TriangleEdges.twiceArea(corners);
        return area != 0 && triangleEdges.build(corners, area, shape);
    }

    private void place(WindowVertex corner, WindowVertex from, long offsetX, long offsetY) {
        corner.x = projector.fit(from.x + offsetX);
        corner.y = projector.fit(from.y + offsetY);
    }
}
