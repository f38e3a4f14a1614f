package rastersim.memory.port;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.FifoReader;
import rastersim.clock.Pool;
import rastersim.memory.Region;

/** Memory's end of a client's FIFO. It hands out the oldest request in pieces, each of bytes that lie together. */
final class ClientQueue {
    final InFlight inFlight;
    final Placement placement;

    /** The client's place among all. */
    int number;

    private final FifoReader<Request> requests;
    private final Pool<Request> pool;
    private @Nullable Askers askers;
    private long serial;
    private int bytesTaken;

    ClientQueue(FifoReader<Request> requests, Pool<Request> pool, Placement placement, InFlight inFlight) {
        this.requests = requests;
        this.pool = pool;
        this.placement = placement;
        this.inFlight = inFlight;
        requests.popsOn(inFlight.paths.served);
    }

    /** Before the first request. */
    void join(int place, Askers all) {
        number = place;
        askers = all;
    }

    /** The client has pushed a request. */
    void requested() {
        Objects.requireNonNull(askers).add(number);
    }

    /** Whether a piece can be taken in this cycle. If not, memory is woken when one can. */
    boolean awaitPiece() {
        return requests.awaitItem() && (bytesTaken > 0 || inFlight.awaitRoom());
    }

    boolean isWrite() {
        return requests.peek().write;
    }

    /** Of the next byte. */
    long address() {
        long first = placement.address().applyAsLong(requests.peek().line);
        if (bytesTaken == 0) return first;
        int rowBytes = placement.rowBytes();
        return Region.after(first, (long) (bytesTaken / rowBytes) * placement.rowStride() + bytesTaken % rowBytes);
    }

    /** How many bytes lie together from there. */
    int run() {
        int ofRow = bytesTaken == 0 ? placement.rowBytes() : placement.rowBytes() - bytesTaken % placement.rowBytes();
        return Math.min(requests.peek().bytes - bytesTaken, ofRow);
    }

    /**
     * Takes a piece, and returns its request's number, by which {@link InFlight#pieceEnds} must be told of it.
     *
     * @param busySince the cycle since which the port has not rested
     * @param until the cycle in which the piece has the port no more
     */
    long take(int bytes, long busySince, long until) {
        Request request = requests.peek();
        if (bytesTaken == 0) {
            serial = inFlight.begin();
            inFlight.paths.begin(serial, request.pushedAt(), busySince);
        }
        inFlight.paths.take(serial, until);
        bytesTaken += bytes;
        if (bytesTaken < request.bytes) {
            inFlight.addPiece(serial);
        } else {
            bytesTaken = 0;
            finish();
        }
        return serial;
    }

    /** As {@link #take}, for a piece whose transfer ends then too. A read's data can be used a latency later. */
    void transfer(int bytes, long busySince, long until, int latency) {
        Request request = requests.peek();
        int delay = request.write ? 0 : latency;
        if (bytes == request.bytes && inFlight.isSettled()) {
            inFlight.passWhole(request.pushedAt(), busySince, until, delay);
            finish();
        } else {
            inFlight.pieceEnds(take(bytes, busySince, until), until, delay);
        }
    }

    private void finish() {
        pool.give(requests.pop());
        if (requests.isDrained()) Objects.requireNonNull(askers).remove(number);
    }

    long served() {
        return requests.meter().pops();
    }
}
