package rastersim.datapath.setup;

import rastersim.command.geometry.LineState;
import rastersim.datapath.DrawState;
import rastersim.datapath.Primitive;

/** Keeps the place in a line stipple's pattern from one line of a strip or an outline to the next. */
final class StippleCounter {
    private long draw = -1;
    private int figure;
    private int count;

    /** Returns where in the pattern a line starts, and moves on by its length. Both are in pixels. */
    int advance(Primitive line, long pixels) {
        DrawState state = line.state;
        int own = state.geometry().topology().figure((int) (line.primitive - state.firstPrimitive));
        int start = state.number == draw && own == figure ? count : 0;
        draw = state.number;
        figure = own;
        count = (int) ((start + pixels)
                % ((long) LineState.STIPPLE_BITS * state.raster().lines().stippleFactor()));
        return start;
    }
}
