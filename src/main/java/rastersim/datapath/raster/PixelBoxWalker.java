package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/** Tests every sample of the box, row by row, a step each. */
final class PixelBoxWalker implements Walker {
    private Shape shape = new Shape();
    private Box box = new Box();
    private int x;
    private int y;

    @Override
    public void start(Shape next, Box within) {
        shape = next;
        box = within;
        x = box.left;
        y = box.top;
    }

    @Override
    public boolean isDone() {
        return y >= box.bottom;
    }

    @Override
    public void locate(Box place) {
        place.set(x, y, x + 1, y + 1);
    }

    @Override
    public boolean step(Quad quad) {
        boolean inside = Coverage.covers(shape, x, y);
        quad.setSample(x, y);
        if (++x == box.right) {
            x = box.left;
            y++;
        }
        return inside;
    }
}
