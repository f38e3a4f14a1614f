package rastersim.datapath.setup;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/** Exact edge functions over snapped window coordinates, and the rule for samples that lie on an edge. */
final class Edges {
    private final int fraction;
    private final long half;
    private final boolean drawsTies;

    Edges(Precision precision) {
        fraction = precision.gridFraction;
        half = 1L << (fraction - 1);
        drawsTies = precision.drawsTies;
    }

    /** The first row or column whose centres are not before a coordinate. */
    int firstSampleFrom(long coordinate) {
        return (int) Bits.shiftUp(coordinate - half, fraction);
    }

    /** Gives the shape the samples within bounds that the tie rule may give it. Returns false if none may be drawn. */
    boolean enclose(Shape shape, long minX, long minY, long maxX, long maxY) {
        int tie = drawsTies ? 1 : 0;
        shape.box.set(
                firstSampleFrom(minX), firstSampleFrom(minY), firstSampleFrom(maxX + tie), firstSampleFrom(maxY + tie));
        return anchor(shape, shape.state.bounds);
    }

    /**
     * Widens a shape's reach to the pixels that hold its bounds, of which one column may lie past what is drawn.
     * Returns whether it is in or next to that. A box that is empty is moved there too.
     */
    boolean reach(Shape shape, long minX, long minY, long maxX, long maxY) {
        Box bounds = shape.state.bounds;
        Box reach = shape.reach.set(
                (int) (minX >> fraction), (int) Bits.shiftUp(minY, fraction) - 1, (int) (maxX >> fraction) + 1, (int)
                        Bits.shiftUp(maxY, fraction));
        if (bounds.isEmpty()
                || reach.left > bounds.right
                || reach.right < bounds.left
                || reach.top > bounds.bottom
                || reach.bottom < bounds.top) return false;
        reach.set(
                Math.max(reach.left, bounds.left),
                Math.max(reach.top, bounds.top),
                Math.min(reach.right, bounds.right + 1),
                Math.min(reach.bottom, bounds.bottom));
        if (shape.box.isEmpty()) {
            shape.box.set(reach.left, reach.top, reach.left, reach.top);
            shape.originX = reach.left;
            shape.originY = reach.top;
        }
        return true;
    }

    /** Cuts the shape's box to what may be drawn and puts its origin there. Returns false if nothing is left. */
    static boolean anchor(Shape shape, Box bounds) {
        shape.box.intersect(bounds);
        shape.reach.set(shape.box);
        shape.originX = shape.box.left;
        shape.originY = shape.box.top;
        return !shape.box.isEmpty();
    }

    /** The function {@code a (x - through.x) + b (y - through.y)} at the shape's samples. */
    void function(long a, long b, WindowVertex through, Shape shape, Plane out) {
        long x = ((long) shape.originX << fraction) + half - through.x;
        long y = ((long) shape.originY << fraction) + half - through.y;
        out.set(a << fraction, b << fraction, a * x + b * y);
    }

    /** An edge that keeps the samples at which a {@link #function} is positive, or 0 if the tie is its. */
    void fromFunction(Plane function, Plane edge) {
        // Steps are whole multiples of 2^fraction, so dropping those bits, downwards, changes no sign.
        edge.set(
                function.perColumn >> fraction,
                function.perRow >> fraction,
                (function.atOrigin + tieBias(function)) >> fraction);
    }

    /**
     * 0 if the edge keeps the samples on it. A left edge has the inside to its right; a top edge is level and has it
     * below.
     */
    int tieBias(Plane function) {
        return drawsTies || function.perColumn > 0 || (function.perColumn == 0 && function.perRow > 0) ? 0 : -1;
    }
}
