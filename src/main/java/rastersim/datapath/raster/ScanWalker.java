package rastersim.datapath.raster;

import rastersim.command.Size;
import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/** Tests every quad of a rectangle, row by row, a step each. */
abstract class ScanWalker implements Walker {
    protected final Box scanned = new Box();
    protected Shape shape = new Shape();
    protected Box box = new Box();
    protected int x;
    protected int y;

    /** Sets {@code scanned}, with even left and top. */
    protected abstract void chooseArea();

    /** The mask at x, y. Quads are asked for in order. */
    protected abstract int test();

    @Override
    public final void start(Shape next, Box within) {
        shape = next;
        box = within;
        chooseArea();
        x = scanned.left;
        y = scanned.top;
    }

    @Override
    public final boolean isDone() {
        return y >= scanned.bottom;
    }

    @Override
    public final void locate(Box position) {
        position.set(x, y, x + 2, y + 2);
    }

    @Override
    public final boolean step(Quad quad) {
        quad.x = x;
        quad.y = y;
        quad.mask = test();
        x += 2;
        if (x >= scanned.right) {
            x = scanned.left;
            y += 2;
        }
        return quad.mask != 0;
    }

    /** Evaluates the edge functions afresh at every quad of the screen. */
    static final class BruteForce extends ScanWalker {
        private final Size screen;

        BruteForce(Size screen) {
            this.screen = screen;
        }

        @Override
        protected void chooseArea() {
            scanned.set(0, 0, screen.width(), screen.height());
        }

        @Override
        protected int test() {
            return Coverage.mask(shape, box, x, y);
        }
    }

    /** Scans the shape's box, and only adds to the edge functions from one quad to the next. */
    static final class BoundingBox extends ScanWalker {
        private final long[] atRowStart = new long[Shape.MAX_EDGES];
        private final long[] atQuad = new long[Shape.MAX_EDGES];

        @Override
        protected void chooseArea() {
            scanned.set(box.left & ~1, box.top & ~1, box.right, box.bottom);
            for (int i = 0; i < shape.edgeCount; i++) {
                atRowStart[i] = shape.edges[i].at(scanned.left - shape.originX, scanned.top - shape.originY);
            }
        }

        @Override
        protected int test() {
            int mask = Coverage.inBox(box, x, y);
            for (int i = 0; i < shape.edgeCount; i++) {
                Plane edge = shape.edges[i];
                if (x == scanned.left) {
                    atQuad[i] = atRowStart[i];
                    atRowStart[i] += 2 * edge.perRow;
                }
                mask &= Coverage.inEdge(edge, atQuad[i]);
                atQuad[i] += 2 * edge.perColumn;
            }
            return mask;
        }
    }
}
