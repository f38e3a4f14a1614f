package rastersim.clock;

import java.util.Arrays;

/** Which stages to tick in which cycles to come. Stages go by their turns, and there may be any number. */
final class Alarms {
    static final long NEVER = Long.MAX_VALUE;

    /** Alarms for fewer cycles ahead than this, which is nearly all, are bits in a wheel. */
    private static final int NEAR = Long.SIZE;

    private static final int STAGE_BITS = 16;

    /** A wheel for each 64 stages, with a word for each cycle and a bit for each stage. */
    private long[] wheels = new long[0];

    /** A bit for each word of a wheel that is not 0 in all wheels. */
    private long slotsInUse;

    /** The others, as a binary heap from index 1. An entry is a cycle above a stage. */
    private long[] heap = new long[16];

    private int heapSize;
    private long nextFar = NEVER;

    void makeRoomFor(int stage) {
        if (stage >= wheels.length) wheels = Arrays.copyOf(wheels, wheels.length + NEAR);
    }

    void set(int stage, long now, long ahead) {
        if (ahead < NEAR) setNear(stage, now + ahead);
        else addFar((now + ahead) << STAGE_BITS | stage);
    }

    void setNear(int stage, long cycle) {
        wheels[(stage & -NEAR) | slot(cycle)] |= 1L << stage;
        slotsInUse |= 1L << cycle;
    }

    /** The first cycle from this one on in which a stage is due, or {@link #NEVER}. */
    long next(long now) {
        long ahead = Long.rotateRight(slotsInUse, slot(now));
        return ahead == 0 ? nextFar : Math.min(now + Long.numberOfTrailingZeros(ahead), nextFar);
    }

    /** Removes and returns those of 64 stages that are due, a bit each. The first is a multiple of 64. */
    long take(long now, int firstStage) {
        if (nextFar == now) bringNear(now);
        long due = wheels[firstStage | slot(now)];
        wheels[firstStage | slot(now)] = 0;
        slotsInUse &= ~(1L << now);
        return due;
    }

    private void bringNear(long now) {
        while (nextFar == now) setNear(stageOf(removeFar()), now);
    }

    private void addFar(long entry) {
        if (++heapSize == heap.length) heap = Arrays.copyOf(heap, 2 * heapSize);
        int at = heapSize;
        for (; at > 1 && heap[at / 2] > entry; at /= 2) heap[at] = heap[at / 2];
        heap[at] = entry;
        nextFar = heap[1] >> STAGE_BITS;
    }

    private long removeFar() {
        long first = heap[1];
        long last = heap[heapSize--];
        int at = 1;
        for (int child = 2; child <= heapSize; child = 2 * at) {
            if (child < heapSize && heap[child + 1] < heap[child]) child++;
            if (heap[child] >= last) break;
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        nextFar = heapSize == 0 ? NEVER : heap[1] >> STAGE_BITS;
        return first;
    }

    private static int stageOf(long entry) {
        return (int) entry & ((1 << STAGE_BITS) - 1);
    }

    private static int slot(long cycle) {
        return (int) cycle & (NEAR - 1);
    }
}
