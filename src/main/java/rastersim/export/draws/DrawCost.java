package rastersim.export.draws;

import rastersim.command.Origin;
import rastersim.datapath.DrawState;

/** One draw's work and its share of the cycles. {@link DrawLog} fills it in. */
public final class DrawCost {
    /** Counted from 0 over the run. */
    public final long number;

    public final Origin origin;
    public final int primitives;
    public long cycles;
    public long rasterized;
    public long shaded;
    public long written;

    /** Of its cycles, those that an older draw may yet take. */
    long provisional;

    final long endPrimitive;
    final QuadSet quads = new QuadSet();

    DrawCost(DrawState state) {
        number = state.number;
        origin = state.draw.origin();
        primitives = state.geometry().primitiveCount();
        endPrimitive = state.firstPrimitive + primitives;
    }
}
