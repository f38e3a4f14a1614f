package rastersim.command;

/**
 * The state of setup and the rasterizer.
 *
 * @param scissor the whole framebuffer when the test is off
 * @param lineWidth whole pixels, 1 to 255
 * @param pointSize whole pixels, 1 to 255
 */
public record RasterState(Rect viewport, Rect scissor, Cull cull, int lineWidth, int pointSize) {
    /** The largest line width and point size, in pixels. */
    public static final int MAX_WIDTH = 255;
    /** The winding, as seen in the image, of the triangles to drop. */
    public enum Cull {
        NONE,
        CLOCKWISE,
        COUNTER_CLOCKWISE
    }
}
