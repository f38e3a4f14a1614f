package rastersim.workload.driver;

import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.fixed.Bits;
import rastersim.input.BadInputException;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.ViewportGroup;

/** The framebuffer's size, and the rectangles of a workload that was written for another. */
public final class Window {
    public static final Size DEFAULT_SIZE = new Size(640, 480);

    /** The size for which viewports and scissor boxes are given. */
    public Size declaredSize = DEFAULT_SIZE;

    private final @Nullable Size forcedSize;

    Window(@Nullable Size forcedSize) {
        this.forcedSize = forcedSize;
    }

    public Size size() {
        return forcedSize == null ? declaredSize : forcedSize;
    }

    public Rect whole() {
        return new Rect(0, 0, size().width(), size().height());
    }

    /** The part of the framebuffer that the scissor leaves. */
    public Rect scissorBox(GlState gl) {
        ViewportGroup group = gl.viewport.get();
        Rect box = scaled(group.scissorTest ? group.scissor : null);
        int left = Math.min(Math.max(box.x(), 0), size().width());
        int bottom = Math.min(Math.max(box.y(), 0), size().height());
        int right = Bits.clamp(box.x() + box.width(), left, size().width());
        int top = Bits.clamp(box.y() + box.height(), bottom, size().height());
        return new Rect(left, bottom, right - left, top - bottom);
    }

    Rect viewport(GlState gl) {
        Rect box = scaled(gl.viewport.get().viewport);
        int reach = Math.max(Math.max(Math.abs(box.x()), Math.abs(box.y())), Math.max(box.width(), box.height()));
        if (reach > Size.MAX_SIDE) {
            throw new BadInputException(
                    "scaled to " + size() + ", the viewport is beyond the limit of " + Size.MAX_SIDE + " pixels");
        }
        return box;
    }

    /** Scales the edges, not the width, so that rectangles that touched still do. Null is the whole window. */
    public Rect scaled(@Nullable Rect box) {
        if (box == null) return whole();
        double across = (double) size().width() / declaredSize.width();
        double up = (double) size().height() / declaredSize.height();
        int left = edge(box.x(), across);
        int bottom = edge(box.y(), up);
        int right = edge((double) box.x() + box.width(), across);
        int top = edge((double) box.y() + box.height(), up);
        return new Rect(left, bottom, right - left, top - bottom);
    }

    /** Held where differences still fit an int, since programs turn the scissor off by making it huge. */
    private static int edge(double place, double scale) {
        return (int) Bits.clamp(Math.round(place * scale), -(1L << 29), 1L << 29);
    }
}
