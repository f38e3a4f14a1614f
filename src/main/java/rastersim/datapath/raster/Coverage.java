package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/** Tests samples and rectangles of them against a shape's edge functions. */
public final class Coverage {
    /** How much of a rectangle a shape covers. {@code SOME} is conservative: it may turn out to be none. */
    public enum Extent {
        NONE,
        SOME,
        ALL
    }

    private Coverage() {}

    static boolean covers(Shape shape, int x, int y) {
        for (int i = 0; i < shape.edgeCount; i++) {
            if (shape.edges[i].at(x - shape.originX, y - shape.originY) < 0) return false;
        }
        return true;
    }

    /** The samples of the quad at x, y that are in a box. */
    static int inBox(Box box, int x, int y) {
        int columns =
                (x >= box.left && x < box.right ? 0b0101 : 0) | (x + 1 >= box.left && x + 1 < box.right ? 0b1010 : 0);
        int rows =
                (y >= box.top && y < box.bottom ? 0b0011 : 0) | (y + 1 >= box.top && y + 1 < box.bottom ? 0b1100 : 0);
        return columns & rows;
    }

    /** The samples of a quad that are inside one edge, whose function has that value at the first. */
    static int inEdge(Plane edge, long value) {
        long outside = value >>> 63
                | (value + edge.perColumn) >>> 63 << 1
                | (value + edge.perRow) >>> 63 << 2
                | (value + edge.perColumn + edge.perRow) >>> 63 << 3;
        return Quad.ALL & ~(int) outside;
    }

    /** The samples of the quad at x, y that are in the box and inside all edges. */
    static int mask(Shape shape, Box box, int x, int y) {
        int mask = inBox(box, x, y);
        for (int i = 0; i < shape.edgeCount && mask != 0; i++) {
            mask &= inEdge(shape.edges[i], shape.edges[i].at(x - shape.originX, y - shape.originY));
        }
        return mask;
    }

    /**
     * Tests each edge at the corner furthest inside it and the corner furthest outside. The area is in the shape's box.
     */
    public static Extent of(Shape shape, Box area) {
        if (area.isEmpty()) return Extent.NONE;
        Extent extent = Extent.ALL;
        for (int i = 0; i < shape.edgeCount; i++) {
            Plane edge = shape.edges[i];
            long corner = edge.at(area.left - shape.originX, area.top - shape.originY);
            long across = edge.perColumn * (area.width() - 1);
            long down = edge.perRow * (area.height() - 1);
            if (corner + Math.max(0, across) + Math.max(0, down) < 0) return Extent.NONE;
            if (corner + Math.min(0, across) + Math.min(0, down) < 0) extent = Extent.SOME;
        }
        return extent;
    }
}
