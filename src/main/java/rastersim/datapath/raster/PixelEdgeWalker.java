package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/** Takes a step to move the edges down to a row, and then a step for each sample of its span. */
final class PixelEdgeWalker implements Walker {
    private final Spans ofTriangle = new Spans.OfTriangle();
    private final Spans ofConvex = new Spans.OfConvex();
    private Spans spans = ofTriangle;
    private int nextRow;
    private Box area = new Box();
    private int x;
    private int spanEnd;

    @Override
    public void start(Shape shape, Box box) {
        spans = shape.kind == Shape.Kind.TRIANGLE ? ofTriangle : ofConvex;
        spans.start(shape, box);
        nextRow = box.top;
        area = box;
        x = spanEnd;
    }

    @Override
    public boolean isDone() {
        return x >= spanEnd && nextRow == area.bottom;
    }

    @Override
    public void locate(Box place) {
        if (x < spanEnd) place.set(x, nextRow - 1, x + 1, nextRow);
        else place.set(area.left, nextRow, area.right, nextRow + 1);
    }

    @Override
    public boolean step(Quad quad) {
        if (x < spanEnd) {
            quad.setSample(x++, nextRow - 1);
            return true;
        }
        spans.find(nextRow++);
        x = spans.left;
        spanEnd = spans.right;
        return false;
    }
}
