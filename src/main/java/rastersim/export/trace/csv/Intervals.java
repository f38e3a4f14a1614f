package rastersim.export.trace.csv;

import rastersim.export.trace.watch.CycleRange;

/** The traced cycles, cut at every multiple of a length. */
public record Intervals(CycleRange range, long length) {
    /** The first cycle after the interval that holds this one. */
    long endOf(long cycle) {
        return Math.min(cycle - cycle % length + length, range.to());
    }
}
