package rastersim.clock.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A writer's waits for room in one FIFO. Each ends on the reader's path. Few end up on a critical path, so each is only
 * listed, and what a deeper FIFO would have saved is worked out when it is asked for.
 */
public final class RoomWait extends Awaited {
    // The words of a listed wait: the number of the pop that ended it, and the cycle in which it began.
    private static final int POP = 0;
    private static final int SINCE = 1;
    private static final int WORDS = 2;

    final int cause;

    private final int depth;
    private long[] listed = new long[WORDS];
    private int used;
    private @Nullable Trail reader;

    /** The number of the last pop that made room. */
    private long pops;

    RoomWait(Cause cause, int depth) {
        this.cause = cause.number();
        this.depth = depth;
    }

    public boolean knowsReader() {
        return reader != null;
    }

    public void setReader(Trail path) {
        reader = path;
    }

    /** The FIFO was full until this pop. */
    public void popped(long now, long pop) {
        dueAt = now + 1;
        pops = pop;
    }

    @Override
    public boolean endsWait(Strand waiter, long now) {
        if (dueAt != now || reader == null) return false;
        int wait = used;
        listed[wait + POP] = pops;
        listed[wait + SINCE] = waiter.waitingSince();
        used = wait + WORDS;
        waiter.resume(now, reader, cause, Stretches.deferred(wait));
        if (used == listed.length) grow();
        return true;
    }

    private void grow() {
        listed = Arrays.copyOf(listed, 2 * used);
    }

    /**
     * Of the waits that were ended by the {@code depth} pops up to a listed wait's, returns when the first began. Twice
     * the depth would have spared them all.
     */
    long firstBegan(int wait) {
        long tooEarly = listed[wait + POP] - depth;
        int first = wait;
        for (int step = WORDS * Integer.highestOneBit(depth); step >= WORDS; step /= 2) {
            if (first >= step && listed[first - step + POP] > tooEarly) first -= step;
        }
        return listed[first + SINCE];
    }

    /** None of the listed waits will be asked about again. The last ones stay, for those to come. */
    void forget() {
        int kept = WORDS * depth;
        if (used < 2 * kept) return;
        System.arraycopy(listed, used - kept, listed, 0, kept);
        used = kept;
    }
}
