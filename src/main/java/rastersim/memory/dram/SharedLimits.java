package rastersim.memory.dram;

/** The limits that all banks share: the direction of the data bus, and the current that activates may draw. */
final class SharedLimits {
    private final DramTimings timings;

    /** For each of the last four activates, the end of its window. */
    private final long[] windowEnds = new long[4];

    private int oldestWindow;
    private long activateAt;
    private long readAt;
    private long writeAt;

    SharedLimits(DramTimings timings) {
        this.timings = timings;
    }

    long activateAt() {
        return Math.max(activateAt, windowEnds[oldestWindow]);
    }

    long burstAt(boolean write) {
        return write ? writeAt : readAt;
    }

    void activate(long now) {
        activateAt = now + timings.activateToActivate;
        windowEnds[oldestWindow] = now + timings.fourActivates;
        oldestWindow = (oldestWindow + 1) % windowEnds.length;
    }

    void transfer(boolean write, long now) {
        readAt = Math.max(readAt, now + (write ? timings.writeToRead : timings.burstToBurst));
        writeAt = Math.max(writeAt, now + (write ? timings.burstToBurst : timings.readToWrite));
    }
}
