package rastersim.datapath.vertex;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;

/**
 * Boxes around runs of a draw's primitives, as a binary tree stored in pre-order. Runs keep the primitives in their
 * order, so skipping a box that is out of view cannot change the image.
 */
public final class BoundingTree {
    /** Six bounds of 32 bits, a count of primitives and a link. */
    public static final int NODE_BYTES = 32;

    /** Room for the sum of four terms. */
    private static final int SUM_BITS = 2;

    private final List<Node> nodes = new ArrayList<>();
    private final Geometry geometry;
    private final int leafPrimitives;
    private final Precision precision;
    private final Operand low;
    private final Operand high;

    /** One box. For each of x, y, z and w it names the vertices that have the least and the greatest. */
    public static final class Node {
        private final int[] min = {-1, -1, -1, -1};
        private final int[] max = {-1, -1, -1, -1};
        private int endPrimitive;
        private int descendants;

        /** The first primitive after those in the box. */
        public int endPrimitive() {
            return endPrimitive;
        }

        /** How many of the nodes that follow it lie inside it. */
        public int descendants() {
            return descendants;
        }

        private void include(Attribute positions, int axis, int least, int greatest) {
            if (min[axis] < 0 || positions.rank(least, axis) < positions.rank(min[axis], axis)) min[axis] = least;
            if (max[axis] < 0 || positions.rank(greatest, axis) > positions.rank(max[axis], axis)) max[axis] = greatest;
        }
    }

    /** Where a box is, seen from the frustum. */
    public enum Place {
        OUTSIDE,
        CROSSING,
        INSIDE
    }

    /** The geometry has at least one primitive. */
    public BoundingTree(Geometry geometry, int leafPrimitives, Precision precision) {
        this.precision = precision;
        low = new Operand(precision);
        high = new Operand(precision);
        this.geometry = geometry;
        this.leafPrimitives = leafPrimitives;
        build(0, geometry.primitiveCount());
    }

    /** Whether it is the tree of these buffers, in the frame in which their positions now are. */
    @SuppressWarnings("ReferenceEquality") // The driver keeps a buffer for as long as its values hold.
    public boolean isOf(Geometry other) {
        return geometry.id() == other.id()
                && geometry.topology() == other.topology()
                && geometry.positions() == other.positions();
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    private Node build(int first, int end) {
        Node node = new Node();
        nodes.add(node);
        int before = nodes.size();
        int leaves = Bits.divideUp(end - first, leafPrimitives);
        if (leaves == 1) {
            for (int primitive = first; primitive < end; primitive++) enclose(node, primitive);
        } else {
            int middle = first + leaves / 2 * leafPrimitives;
            for (Node child : List.of(build(first, middle), build(middle, end))) {
                for (int axis = 0; axis < 4; axis++) {
                    node.include(geometry.positions(), axis, child.min[axis], child.max[axis]);
                }
            }
        }
        node.endPrimitive = end;
        node.descendants = nodes.size() - before;
        return node;
    }

    private void enclose(Node node, int primitive) {
        for (int corner = 0; corner < geometry.topology().corners(); corner++) {
            int vertex = geometry.vertex(primitive, corner);
            for (int axis = 0; axis < 4; axis++) node.include(geometry.positions(), axis, vertex, vertex);
        }
    }

    /**
     * {@code OUTSIDE} only if the clipper would find every vertex beyond one and the same plane. A draw whose program
     * places its vertices counts as inside.
     */
    public Place place(Node node, DrawState state) {
        if (!state.draw.vertex().usesTransform()) return Place.INSIDE;
        int largest = Integer.MIN_VALUE;
        for (int axis = 0; axis < 4; axis++) {
            low.load(axis, geometry.positions(), node.min[axis]);
            high.load(axis, geometry.positions(), node.max[axis]);
            largest = Math.max(
                    largest,
                    Math.max(low.termExponent(state.transform, axis), high.termExponent(state.transform, axis)));
        }
        // The vertex stage rounds w and the other coordinate, each by less than 8 units of the largest term.
        long margin = (16L << precision.matrixFraction >> SUM_BITS) + 8;
        int[] rows = state.transform.coefficients();
        Place place = Place.INSIDE;
        for (int plane = 0; plane < 6; plane++) {
            int row = plane / 2;
            long sign = plane % 2 == 0 ? 1 : -1;
            long ofW = row == 2 && sign > 0 && state.zeroToOneDepth() ? 0 : 1;
            long least = 0;
            long most = 0;
            for (int axis = 0; axis < 4; axis++) {
                long coefficient = ofW * rows[12 + axis] + sign * rows[4 * row + axis];
                long atMin = term(coefficient, low, axis, state, largest);
                long atMax = term(coefficient, high, axis, state, largest);
                least += Math.min(atMin, atMax);
                most += Math.max(atMin, atMax);
            }
            if (most < -margin) return Place.OUTSIDE;
            if (least < 0) place = Place.CROSSING;
        }
        return place;
    }

    private static long term(long coefficient, Operand corner, int axis, DrawState state, int largest) {
        int dropped = largest - corner.termExponent(state.transform, axis) + SUM_BITS;
        return (coefficient * corner.mantissa(axis)) >> Math.min(dropped, 63);
    }
}
