package rastersim.clock;

/** Which stages to wake a long way ahead: a wheel that grows, with a slot per cycle and a bit per stage. */
final class FarAlarms {
    static final long NEVER = Long.MAX_VALUE;

    private int[] stages = new int[1024];
    private long[] occupied = new long[stages.length / Long.SIZE];

    void set(long now, long cycle, int stageBits) {
        while (cycle - now >= stages.length) grow(now);
        int slot = (int) cycle & (stages.length - 1);
        stages[slot] |= stageBits;
        occupied[slot >> 6] |= 1L << slot;
    }

    /** Removes and returns the stages that are due in a cycle. */
    int take(long cycle) {
        int slot = (int) cycle & (stages.length - 1);
        int due = stages[slot];
        if (due != 0) {
            stages[slot] = 0;
            occupied[slot >> 6] &= ~(1L << slot);
        }
        return due;
    }

    /** The first cycle with an alarm from this one on, or {@link #NEVER}. */
    long next(long from) {
        for (long cycle = from; cycle < from + stages.length; cycle = (cycle | 63) + 1) {
            int slot = (int) cycle & (stages.length - 1);
            long later = occupied[slot >> 6] >>> slot;
            if (later != 0) return cycle + Long.numberOfTrailingZeros(later);
        }
        return NEVER;
    }

    private void grow(long now) {
        int[] old = stages;
        stages = new int[2 * old.length];
        occupied = new long[stages.length / Long.SIZE];
        for (long cycle = now; cycle < now + old.length; cycle++) {
            int due = old[(int) cycle & (old.length - 1)];
            if (due != 0) set(now, cycle, due);
        }
    }
}
