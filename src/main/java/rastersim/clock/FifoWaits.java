package rastersim.clock;

import org.jspecify.annotations.Nullable;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Strand;
import rastersim.clock.path.Trail;

/** Ends the waits at the two ends of one FIFO, for the critical path. */
final class FifoWaits {
    /** The reader's path, if that is not its stage's. */
    @Nullable
    Trail readerPath;

    private final Clock clock;
    private final Cause latency;
    private final Cause full;
    private final int depth;

    // A ring of the writer's waits in the last `depth` pops: when each began, and the pop that ended it.
    private final long[] beganAt;
    private final long[] endedBy;
    private int oldest;
    private int next;

    FifoWaits(Clock clock, String name, int depth) {
        this.clock = clock;
        this.depth = depth;
        latency = clock.paths().cause(Cause.Kind.LATENCY, name);
        full = clock.paths().cause(Cause.Kind.FIFO, name);
        beganAt = new long[Integer.highestOneBit(depth) * 2];
        endedBy = new long[beganAt.length];
    }

    boolean itemCame(Gate valid, Strand reader, long now) {
        if (valid.openedAt != now - 1) return false;
        reader.resume(now, clock.trailOf(valid.opener), now - 1 - valid.delay, latency, 0);
        return true;
    }

    /** With twice the depth, the writer would have had none of the waits in the last {@code depth} pops. */
    boolean roomCame(Gate ready, Strand writer, long now, long pops) {
        if (ready.openedAt != now - 1) return false;
        int mask = beganAt.length - 1;
        while (oldest != next && endedBy[oldest & mask] <= pops - depth) oldest++;
        beganAt[next & mask] = now - writer.waited(now);
        endedBy[next++ & mask] = pops;
        Trail reader = readerPath == null ? clock.trailOf(ready.opener) : readerPath;
        writer.resume(now, reader, now - 1, full, now - beganAt[oldest & mask]);
        return true;
    }
}
