package rastersim.datapath.clip;

import rastersim.datapath.Box;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Rounding;

/** The planes that can bound a draw. They are numbered in the order in which they cut; a set has a bit for each. */
public final class ClipPlanes {
    public static final int NEAR = 0;
    public static final int FAR = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 3;
    private static final int TOP = 4;
    private static final int BOTTOM = 5;
    private static final int FIRST_GUARD = 6;
    public static final int FIRST_USER = 10;

    public static final int SIDES = 0b1111 << LEFT;
    public static final int GUARD_BAND = 0b1111 << FIRST_GUARD;

    /** Near, far and the user's planes: those that keeping to the viewport's box cannot stand in for. */
    public static final int OTHERS = 0b11 | 0b11_1111 << FIRST_USER;

    /** Fraction bits that a distance keeps below those of a position. */
    private static final int GUARD_BITS = 8;

    private final int matrixFraction;

    /** The window coordinates, in samples, that the guard band may use; a sixteenth is left for rounding. */
    private final int reach;

    public ClipPlanes(Precision precision) {
        matrixFraction = precision.matrixFraction;
        reach = 15 << (precision.windowBits - 5);
    }

    /** The set of planes that a vertex is outside of. */
    public int outside(DrawState state, Vertex vertex) {
        long w = vertex.w;
        long beyondNear = state.zeroToOneDepth() ? vertex.z : w + vertex.z;
        long signs = beyondNear | (w - vertex.z) | (w + vertex.x) | (w - vertex.x) | (w + vertex.y) | (w - vertex.y);
        if (signs >= 0 && state.clipPlanes.length == 0) return 0;
        int planes = negative(beyondNear) << NEAR
                | negative(w - vertex.z) << FAR
                | negative(w + vertex.x) << LEFT
                | negative(w - vertex.x) << RIGHT
                | negative(w + vertex.y) << BOTTOM
                | negative(w - vertex.y) << TOP;
        // The guard band lies outside the frustum's sides, and most vertices inside them.
        int first = (planes & SIDES) == 0 ? FIRST_USER : FIRST_GUARD;
        for (int plane = first; plane < FIRST_USER + state.clipPlanes.length; plane++) {
            planes |= negative(distance(state, plane, vertex)) << plane;
        }
        return planes;
    }

    private static int negative(long value) {
        return (int) (value >>> 63);
    }

    /** How far inside a plane a vertex is, in a unit of the plane's own times two to the vertex's exponent. */
    public long distance(DrawState state, int plane, Vertex vertex) {
        long w = vertex.w;
        if (plane >= FIRST_USER) {
            int[] row = state.clipPlanes[plane - FIRST_USER];
            int dropped = Math.max(0, matrixFraction - GUARD_BITS);
            return Rounding.TRUNCATE.multiply(row[0], vertex.x, dropped)
                    + Rounding.TRUNCATE.multiply(row[1], vertex.y, dropped)
                    + (((long) row[2] * vertex.z + row[3] * w) >> dropped);
        }
        if (plane == NEAR) return state.zeroToOneDepth() ? vertex.z : w + vertex.z;
        if (plane == FAR) return w - vertex.z;
        int side = plane < FIRST_GUARD ? plane : plane - FIRST_GUARD + LEFT;
        long bound = plane < FIRST_GUARD ? w : w * guardBand(state, side);
        long coordinate = side < TOP ? vertex.x : vertex.y;
        return side == LEFT || side == BOTTOM ? bound + coordinate : bound - coordinate;
    }

    /** The band's half-width in half-widths of the viewport: a whole number, at least 1. */
    private long guardBand(DrawState state, int side) {
        Box viewport = state.viewport;
        int twiceCentre = side < TOP ? viewport.left + viewport.right : viewport.top + viewport.bottom;
        int extent = Math.max(1, side < TOP ? viewport.width() : viewport.height());
        return Math.max(1, (2 * reach - Math.abs(twiceCentre) - state.lineWidth) / extent);
    }

    /** Puts a vertex that was made on a plane of the frustum exactly on it, whatever its rounding. */
    static void pin(DrawState state, int plane, Vertex vertex) {
        switch (plane) {
            case NEAR -> vertex.z = state.zeroToOneDepth() ? 0 : -vertex.w;
            case FAR -> vertex.z = vertex.w;
            case LEFT -> vertex.x = -vertex.w;
            case RIGHT -> vertex.x = vertex.w;
            case BOTTOM -> vertex.y = -vertex.w;
            case TOP -> vertex.y = vertex.w;
            default -> {}
        }
    }
}
