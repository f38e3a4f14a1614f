package rastersim.workload.gl.state.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.workload.gl.state.StateGroup;

/** Where in the window and in depth a draw lands. Rectangles are for the size that the workload declares. */
public final class ViewportGroup extends StateGroup {
    /** Null for the whole window. */
    public @Nullable Rect viewport;

    /** The depth range, each end from 0 to 1. Near may be the greater. */
    public double near;

    public double far = 1;
    public boolean scissorTest;

    /** Null for the whole window. */
    public @Nullable Rect scissor;
}
