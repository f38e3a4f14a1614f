package rastersim.export.trace.watch;

import rastersim.datapath.DrawState;
import rastersim.pipeline.count.Count;

/** A draw, with the sums over those of its primitives that are settled. */
public final class DrawRecord {
    private static final long[] NO_COUNTS = {};

    public final int frame;
    public final long number;
    public final String label;
    public final long firstPrimitive;
    public final long endPrimitive;
    public final long start;

    /** The cycle after the last one in which any stage had a part of it. */
    public long end;

    /** By the ordinal of {@link Count}; empty while the draw waits behind others. */
    public long[] counts = NO_COUNTS;

    public DrawRecord(int frame, DrawState state, long cycle) {
        this.frame = frame;
        number = state.number;
        label = state.draw.label();
        firstPrimitive = state.firstPrimitive;
        endPrimitive = firstPrimitive + state.geometry().primitiveCount();
        start = cycle;
        end = cycle + 1;
    }
}
