package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/**
 * Pineda's walk. It sweeps a row of quads until it has left the shape, steps down, goes on outwards until it is
 * outside there too, and turns round. "Outside" is judged by the edges, not by an empty mask, so a sliver that slips
 * between samples does not lose it.
 */
final class ZigzagWalker implements Walker {
    private Shape shape = new Shape();
    private Box box = new Box();
    private int x;
    private int y;

    /** 1 to the right, -1 to the left. */
    private int heading;

    private boolean sweeping;

    @Override
    public void start(Shape next, Box within) {
        shape = next;
        box = within;
        x = within.left & ~1;
        y = within.top & ~1;
        heading = 1;
        sweeping = true;
    }

    @Override
    public boolean isDone() {
        return y >= box.bottom;
    }

    @Override
    public void locate(Box position) {
        position.set(x, y, x + 2, y + 2);
    }

    @Override
    public boolean step(Quad quad) {
        if (!sweeping && nothingFurther()) {
            heading = -heading;
            sweeping = true;
        }
        quad.x = x;
        quad.y = y;
        quad.mask = sweeping ? Coverage.mask(shape, box, x, y) : 0;
        if (sweeping && nothingFurther()) {
            y += 2;
            sweeping = false;
        } else {
            x += 2 * heading;
        }
        return quad.mask != 0;
    }

    /** Whether the box ends here, or the quad is wholly outside an edge that it is heading away from. */
    private boolean nothingFurther() {
        if (heading > 0 ? x + 2 >= box.right : x <= box.left) return true;
        for (int i = 0; i < shape.edgeCount; i++) {
            Plane edge = shape.edges[i];
            boolean leaving = Long.signum(edge.perColumn) != heading;
            if (leaving && Coverage.inEdge(edge, edge.at(x - shape.originX, y - shape.originY)) == 0) return true;
        }
        return false;
    }
}
