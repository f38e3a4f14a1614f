package rastersim.command;

import rastersim.command.geometry.LineState;
import rastersim.command.geometry.PointState;
import rastersim.command.geometry.PolygonState;

/**
 * The state of setup and the rasterizer. That of a kind of primitive which the draw cannot make is the plain one.
 *
 * @param scissor the whole framebuffer when the test is off
 * @param nearDepth with {@code farDepth}, the depth range in Q1.30; either may be the greater
 */
public record RasterState(
        Rect viewport,
        Rect scissor,
        int nearDepth,
        int farDepth,
        PolygonState polygons,
        LineState lines,
        PointState points) {
    /** The largest line width and point size, in pixels. */
    public static final int MAX_WIDTH = 255;

    /** OpenGL's defaults. */
    public static RasterState plain(Rect viewport, Rect scissor) {
        return new RasterState(
                viewport, scissor, 0, 1 << HostFormat.UNIT_BITS, PolygonState.FILLED, LineState.THIN, PointState.SMALL);
    }
}
