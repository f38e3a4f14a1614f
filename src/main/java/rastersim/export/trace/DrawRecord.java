package rastersim.export.trace;

import rastersim.datapath.DrawState;

/** A draw, with the sums over those of its primitives that are settled. */
final class DrawRecord {
    private static final long[] NO_COUNTS = {};

    final int frame;
    final long number;
    final String label;
    final long firstPrimitive;
    final long endPrimitive;
    final long start;

    /** The cycle after the last one in which any stage had a part of it. */
    long end;

    /** By the ordinal of {@link Count}; empty while the draw waits behind others. */
    long[] counts = NO_COUNTS;

    DrawRecord(int frame, DrawState state, long cycle) {
        this.frame = frame;
        number = state.number;
        label = state.draw.label();
        firstPrimitive = state.firstPrimitive;
        endPrimitive = firstPrimitive + state.geometry().primitiveCount();
        start = cycle;
        end = cycle + 1;
    }
}
