package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Shape;

/** A shape's covered columns, row after row from the top of a box. */
abstract class Spans {
    /** The last row's span; {@code right} is exclusive, and not above {@code left} if the row is empty. */
    int left;

    int right;

    protected Shape shape = new Shape();
    protected Box box = new Box();

    void start(Shape next, Box within) {
        shape = next;
        box = within;
    }

    /** Rows are asked for in order, from the box's top. */
    abstract void find(int row);

    /** Steps a triangle's long edge and one short edge, which it switches at the middle vertex. */
    static final class OfTriangle extends Spans {
        private final EdgeStepper longEdge = new EdgeStepper();
        private final EdgeStepper shortEdge = new EdgeStepper();

        @Override
        void find(int row) {
            if (row == box.top) longEdge.start(shape, shape.edges[0], row);
            else longEdge.nextRow();
            if (row == box.top || row == shape.middleRow) {
                shortEdge.start(shape, shape.edges[row < shape.middleRow ? 1 : 2], row);
            } else shortEdge.nextRow();
            left = (longEdge.isLeft() ? longEdge : shortEdge).column(box);
            right = (longEdge.isLeft() ? shortEdge : longEdge).column(box);
        }
    }

    /** Steps all edges at once, for a shape with no known corners. */
    static final class OfConvex extends Spans {
        private final EdgeStepper[] steppers = new EdgeStepper[Shape.MAX_EDGES];

        OfConvex() {
            for (int i = 0; i < steppers.length; i++) steppers[i] = new EdgeStepper();
        }

        @Override
        void find(int row) {
            left = box.left;
            right = box.right;
            for (int i = 0; i < shape.edgeCount; i++) {
                Plane edge = shape.edges[i];
                if (edge.perColumn == 0) {
                    if (edge.at(0, row - shape.originY) < 0) right = box.left;
                    continue;
                }
                EdgeStepper stepper = steppers[i];
                if (row == box.top) stepper.start(shape, edge, row);
                else stepper.nextRow();
                if (stepper.isLeft()) left = Math.max(left, stepper.column(box));
                else right = Math.min(right, stepper.column(box));
            }
        }
    }
}
