package rastersim.export.trace;

/** The traced cycles, cut at every multiple of a length. */
record Intervals(CycleRange range, long length) {
    /** The first cycle after the interval that holds this one. */
    long endOf(long cycle) {
        return Math.min(cycle - cycle % length + length, range.to());
    }
}
