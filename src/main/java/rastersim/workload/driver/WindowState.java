package rastersim.workload.driver;

import org.jspecify.annotations.Nullable;
import rastersim.command.RasterState;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.workload.model.Material;

/** The framebuffer's size and OpenGL's rasterization state, with OpenGL's defaults. */
public final class WindowState {
    public static final Size DEFAULT_SIZE = new Size(640, 480);

    /** The largest line width and point size, in pixels. */
    public static final int MAX_WIDTH = 255;

    /** The size for which {@link #viewport} and {@link #scissor} are given. */
    public Size declaredSize = DEFAULT_SIZE;

    /** Null for the whole framebuffer. */
    public @Nullable Rect viewport;

    public @Nullable Rect scissor;
    public Cull cull = Cull.NONE;
    public boolean clockwiseFront;
    public double lineWidth = 1;
    public double pointSize = 1;

    private final @Nullable Size forcedSize;

    /** Which faces to drop. */
    public enum Cull {
        NONE,
        BACK,
        FRONT
    }

    WindowState(@Nullable Size forcedSize) {
        this.forcedSize = forcedSize;
    }

    public Size size() {
        return forcedSize == null ? declaredSize : forcedSize;
    }

    Rect whole() {
        return new Rect(0, 0, size().width(), size().height());
    }

    /** The part of the framebuffer that the scissor leaves. */
    Rect scissorBox() {
        Rect box = scaled(scissor);
        int left = Math.min(Math.max(box.x(), 0), size().width());
        int bottom = Math.min(Math.max(box.y(), 0), size().height());
        int right = Math.max(left, Math.min(box.x() + box.width(), size().width()));
        int top = Math.max(bottom, Math.min(box.y() + box.height(), size().height()));
        return new Rect(left, bottom, right - left, top - bottom);
    }

    RasterState quantise(Material material) {
        Rect box = scaled(viewport);
        int reach = Math.max(Math.max(Math.abs(box.x()), Math.abs(box.y())), Math.max(box.width(), box.height()));
        if (reach > Size.MAX_SIDE) {
            throw new BadInputException(
                    "scaled to " + size() + ", the viewport is beyond the limit of " + Size.MAX_SIDE + " pixels");
        }
        return new RasterState(box, scissorBox(), winding(material), pixels(lineWidth), pixels(pointSize));
    }

    private RasterState.Cull winding(Material material) {
        Cull faces = switch (material.sides()) {
            case UNSTATED -> cull;
            case FRONT -> Cull.BACK;
            case BOTH -> Cull.NONE;
        };
        if (faces == Cull.NONE) return RasterState.Cull.NONE;
        return (faces == Cull.FRONT) == clockwiseFront
                ? RasterState.Cull.CLOCKWISE
                : RasterState.Cull.COUNTER_CLOCKWISE;
    }

    private static int pixels(double width) {
        return (int) Math.max(1, Math.round(width));
    }

    /** Scales the edges, not the width, so that rectangles that touched still do. */
    private Rect scaled(@Nullable Rect box) {
        if (box == null) return whole();
        double across = (double) size().width() / declaredSize.width();
        double up = (double) size().height() / declaredSize.height();
        int left = (int) Math.round(box.x() * across);
        int bottom = (int) Math.round(box.y() * up);
        int right = (int) Math.round((box.x() + box.width()) * across);
        int top = (int) Math.round((box.y() + box.height()) * up);
        return new Rect(left, bottom, right - left, top - bottom);
    }
}
