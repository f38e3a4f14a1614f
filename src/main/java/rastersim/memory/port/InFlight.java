package rastersim.memory.port;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Clock;
import rastersim.clock.Signal;
import rastersim.fixed.Bits;

/** The requests of one client that memory has begun and not ended. They are numbered from 0, and end in order. */
final class InFlight {
    @Nullable
    TransferProbe probe;

    final RequestPaths paths;

    private final Clock clock;
    private final String fifo;
    private final Signal settling;
    private final int limit;

    // By a request's number: when its pieces end, as far as is known, and how many have no known end yet.
    private final long[] endsAt;
    private final int[] open;

    // Requests up to `ended` have ended, those up to `settled` have a known end, and those up to `begun` are begun.
    private long ended;
    private long settled;
    private long begun;
    private long lastEnd;

    InFlight(Clock clock, String client, String fifo, int limit) {
        this.fifo = fifo;
        this.clock = clock;
        this.limit = limit;
        settling = new Signal(clock, "memory to serve the " + client + " requests");
        paths = new RequestPaths(clock, client, limit);
        endsAt = new long[1 << Bits.toCount(limit)];
        open = new int[endsAt.length];
    }

    boolean hasEnded(long count) {
        if (count <= ended) return true;
        if (count > settled || endsAt[slot(count - 1)] > clock.now()) {
            awaitEnd(count);
            return false;
        }
        ended = count;
        return true;
    }

    private void awaitEnd(long count) {
        paths.await(count - 1);
        if (count <= settled) settling.awaitIn(endsAt[slot(count - 1)] - clock.now());
        else settling.await();
    }

    boolean awaitRoom() {
        return hasEnded(begun + 1 - limit);
    }

    /** Begins a request, which counts as a piece that is open until {@link #pieceEnds} is told of it. */
    long begin() {
        if (probe != null) probe.requestBegan(clock.now(), fifo);
        endsAt[slot(begun)] = 0;
        open[slot(begun)] = 1;
        return begun++;
    }

    /** Whether the end of every request that has begun is known. */
    boolean isSettled() {
        return settled == begun;
    }

    /** In one step, for a request of one piece while all is settled: {@link #begin} and {@link #pieceEnds}. */
    void passWhole(long madeAt, long busySince, long transferred, int latency) {
        if (probe != null) probe.requestBegan(clock.now(), fifo);
        long request = begun++;
        paths.begin(request, madeAt, busySince);
        paths.takeWhole(transferred, transferred + latency);
        settle(transferred + latency);
    }

    void addPiece(long request) {
        open[slot(request)]++;
    }

    /** The piece's transfer ends before a cycle in the future, and its data can be used a latency later. */
    void pieceEnds(long request, long transferred, int latency) {
        long cycle = transferred + latency;
        paths.transfers(request, transferred);
        endsAt[slot(request)] = Math.max(endsAt[slot(request)], cycle);
        open[slot(request)]--;
        while (settled < begun && open[slot(settled)] == 0) {
            paths.settle(settled, endsAt[slot(settled)]);
            settle(endsAt[slot(settled)]);
        }
    }

    /** The next request's pieces end in that cycle. It overtakes none. */
    private void settle(long end) {
        if (lastEnd > end) paths.holdBack(settled);
        else lastEnd = end;
        endsAt[slot(settled++)] = lastEnd;
        settling.raise();
        if (probe != null) probe.requestEnds(lastEnd, fifo);
    }

    private int slot(long request) {
        return (int) request & (endsAt.length - 1);
    }
}
