package rastersim.command.geometry;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.PolygonMode;

/**
 * How polygons are drawn.
 *
 * @param clockwiseFront the front is the side that is clockwise in the image
 * @param front null if polygons seen from that side are culled; likewise {@code back}
 * @param stipple 32 rows from the bottom, whose highest bit is the leftmost pixel; null when it is off
 */
public record PolygonState(
        boolean clockwiseFront,
        @Nullable PolygonMode front,
        @Nullable PolygonMode back,
        @Nullable DepthOffset offset,
        @Nullable List<Integer> stipple) {
    public static final int STIPPLE_SIDE = 32;

    public static final PolygonState FILLED = new PolygonState(false, PolygonMode.FILL, PolygonMode.FILL, null, null);

    /**
     * What is added to a polygon's depth. Both numbers have 20 fraction bits.
     *
     * @param factor multiplies the steeper of its two slopes
     * @param units multiplies a difference that the depth buffer is sure to show
     * @param modes those in which it applies
     */
    public record DepthOffset(long factor, long units, Set<PolygonMode> modes) {}

    public @Nullable PolygonMode mode(boolean backFacing) {
        return backFacing ? back : front;
    }

    /** Whether either side is drawn in that way. */
    public boolean uses(PolygonMode mode) {
        return front == mode || back == mode;
    }
}
