package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.FifoWriter;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Mark;
import rastersim.clock.path.MarkRing;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Trail;
import rastersim.config.MemorySettings;

/**
 * The paths that lead to one client's requests and to their data. A request follows the client's last one if the port
 * has not rested since, or if it was waiting already; otherwise it follows whatever made the client ask. The time for
 * which other clients have the port counts as the port's work, but their paths are not taken over: they met by chance.
 *
 * <p>A request's mark is its path up to the end of its transfer, and is due when the request ends. Being the
 * ring of these, and not holding one, spares the host a load for each request.
 */
final class RequestPaths extends MarkRing {
    /** Up to the last piece that was taken. */
    final Trail served;

    private final Clock clock;
    private final Cause limit;
    private final int mostInFlight;

    /** The client's path up to the last request that found none before it. Any other follows the one before. */
    private final Mark asked;

    /** The cycle in which the last piece has the port no more. */
    private long servedUntil = -1;

    RequestPaths(Clock clock, String client, int mostInFlight) {
        super(clock.paths(), mostInFlight, clock.paths().cause(Cause.Kind.MISS, client));
        this.clock = clock;
        this.mostInFlight = mostInFlight;
        PathTracker paths = clock.paths();
        Cause port = paths.cause(Cause.Kind.PORT, client);
        limit = paths.room(client, MemorySettings.IN_FLIGHT.key());
        served = paths.trail(port);
        asked = paths.mark();
    }

    /** The stage that is ticking is about to push a request. That can end a wait, though the stage stays stalled. */
    void ask(FifoWriter<Request> requests) {
        if (requests.wasEmpty()) {
            clock.strand().markHere(asked, clock.now(), Mark.KEPT);
        } else if (requests.wasFull()) {
            clock.strand().catchUp(clock.now());
        }
    }

    /** Memory begins a request that was made in one cycle, on a port that has not rested since another. */
    void begin(long request, long madeAt, long busySince) {
        addMark();
        if (busySince > servedUntil) beginAfterRest(request, madeAt);
    }

    private void beginAfterRest(long request, long madeAt) {
        long now = clock.now();
        if (madeAt + 1 < now && hasJustFreedRoom(request - mostInFlight, now)) {
            served.turn(now, mark(request - mostInFlight), limit, now - Math.max(servedUntil, madeAt + 1));
        } else if (madeAt >= servedUntil) {
            served.turn(now, asked);
        }
    }

    private boolean hasJustFreedRoom(long request, long now) {
        return request >= 0 && mark(request).dueAt() == now && mark(request).leftAt() < now;
    }

    /** Memory takes a piece of a request, which has the port until some cycle. */
    void take(long request, long until) {
        servedUntil = until;
        served.mark(mark(request), clock.now(), Mark.KEPT);
    }

    /** The same for the whole of the newest request, whose transfer ends then too, and whose end is known. */
    void takeWhole(long until, long end) {
        servedUntil = until;
        served.mark(newestMark(), until, end);
    }

    /** A piece has its transfer behind it from some cycle on. */
    void transfers(long request, long until) {
        mark(request).set(mark(request), Math.max(mark(request).leftAt(), until), Mark.KEPT);
    }

    /** The end of a request's last piece is known. */
    void settle(long request, long end) {
        mark(request).expect(end);
    }

    /** A request would overtake the one before, and so ends with that. */
    void holdBack(long request) {
        Mark before = mark(request - 1);
        mark(request).set(before, before.leftAt(), before.dueAt());
    }

    /** The stage that is ticking waits for a request's end. */
    void await(long request) {
        clock.await(mark(request));
    }
}
