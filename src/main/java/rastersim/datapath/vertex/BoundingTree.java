package rastersim.datapath.vertex;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;

/**
 * Boxes around runs of a draw's primitives, as a binary tree stored in pre-order. Runs keep the primitives in their
 * order, so skipping a box that is out of view cannot change the image.
 */
public final class BoundingTree {
    /** Six 32-bit bounds, a count of primitives and a link. */
    public static final int NODE_BYTES = 32;

    private final List<Node> nodes = new ArrayList<>();
    private final Geometry geometry;
    private final int leafPrimitives;

    /** One box, in the driver's format, of x, y, z and w. */
    public static final class Node {
        private final int[] min = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
        private final int[] max = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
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

        private void include(int axis, int low, int high) {
            min[axis] = Math.min(min[axis], low);
            max[axis] = Math.max(max[axis], high);
        }
    }

    /** Where a box is, seen from the frustum. */
    public enum Place {
        OUTSIDE,
        CROSSING,
        INSIDE
    }

    /** The geometry has at least one primitive. */
    public BoundingTree(Geometry geometry, int leafPrimitives) {
        this.geometry = geometry;
        this.leafPrimitives = leafPrimitives;
        build(0, geometry.primitiveCount());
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
                for (int axis = 0; axis < 4; axis++) node.include(axis, child.min[axis], child.max[axis]);
            }
        }
        node.endPrimitive = end;
        node.descendants = nodes.size() - before;
        return node;
    }

    private void enclose(Node node, int primitive) {
        Attribute positions = geometry.positions();
        for (int corner = 0; corner < geometry.topology().corners(); corner++) {
            int vertex = geometry.vertex(primitive, corner);
            for (int axis = 0; axis < 4; axis++) {
                int value = axis < positions.stride() ? positions.get(vertex, axis) : 1 << HostFormat.UNIT_BITS;
                node.include(axis, value, value);
            }
        }
    }

    /** {@code OUTSIDE} only if the clipper would find every vertex beyond one and the same plane. */
    public static Place place(Node node, DrawState state, Precision precision) {
        // The vertex stage rounds w and the other coordinate, by less than a unit each.
        long margin = 2L << precision.matrixFraction;
        Place place = Place.INSIDE;
        for (int plane = 0; plane < 6; plane++) {
            int row = plane / 2;
            long sign = plane % 2 == 0 ? 1 : -1;
            long ofW = row == 2 && sign > 0 && state.zeroToOneDepth() ? 0 : 1;
            long least = 0;
            long most = 0;
            for (int axis = 0; axis < 4; axis++) {
                long coefficient = ofW * state.transform[12 + axis] + sign * state.transform[4 * row + axis];
                long atMin = coefficient * precision.narrowPosition(node.min[axis]);
                long atMax = coefficient * precision.narrowPosition(node.max[axis]);
                least += Math.min(atMin, atMax);
                most += Math.max(atMin, atMax);
            }
            if (most < -margin) return Place.OUTSIDE;
            if (least < 0) place = Place.CROSSING;
        }
        return place;
    }
}
