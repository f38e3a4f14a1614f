package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/** Where an edge crosses each row, as a whole column and an exact remainder. It divides once, and then only adds. */
final class EdgeStepper {
    private boolean left;
    private int originX;
    private long divisor;
    private long quotient;
    private long remainder;
    private long quotientStep;
    private long remainderStep;

    /** The edge is not level. */
    void start(Shape shape, Plane edge, int row) {
        left = edge.perColumn > 0;
        originX = shape.originX;
        divisor = Math.abs(edge.perColumn);
        long value = edge.at(0, row - shape.originY);
        quotient = Bits.divideDown(value, divisor);
        remainder = value - quotient * divisor;
        quotientStep = Bits.divideDown(edge.perRow, divisor);
        remainderStep = edge.perRow - quotientStep * divisor;
    }

    boolean isLeft() {
        return left;
    }

    /** For a left edge the first column inside, for a right edge the first one outside; held within the box. */
    int column(Box box) {
        return (int) Bits.clamp(left ? originX - quotient : originX + quotient + 1, box.left, box.right);
    }

    void nextRow() {
        remainder += remainderStep;
        long carry = (divisor - 1 - remainder) >>> 63;
        remainder -= divisor * carry;
        quotient += quotientStep + carry;
    }
}
