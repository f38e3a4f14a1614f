package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Mark;
import rastersim.clock.path.PathTracker;
import rastersim.clock.path.Trail;
import rastersim.config.MemorySettings;

/**
 * The paths that lead to one client's requests and to their data. A request follows the client's last one if the port
 * has not rested since, or if it was waiting already; otherwise it follows whatever made the client ask. The time for
 * which other clients have the port counts as the port's work, but their paths are not taken over: they met by chance.
 */
final class RequestPaths {
    /** Up to the last piece that was taken. */
    final Trail served;

    private final Clock clock;
    private final Cause limit;
    private final int mostInFlight;

    /** The cycle in which the last piece has the port no more. */
    private long servedUntil = -1;

    /** By a request's number: its path up to the end of its transfer, which is due when the request ends. */
    private final Mark[] transferred;

    RequestPaths(Clock clock, String client, int mostInFlight) {
        this.clock = clock;
        this.mostInFlight = mostInFlight;
        PathTracker paths = clock.paths();
        Cause port = paths.cause(Cause.Kind.PORT, client);
        Cause miss = paths.cause(Cause.Kind.MISS, client);
        limit = paths.room(client, MemorySettings.IN_FLIGHT.key());
        served = paths.trail(port);
        transferred = paths.ring(mostInFlight, miss);
    }

    /** Memory begins a request that was made at a mark, on a port that has not rested since some cycle. */
    void begin(long request, Mark asked, long busySince) {
        long now = clock.now();
        if (busySince > servedUntil && asked.leftAt() + 1 < now && hasJustFreedRoom(request - mostInFlight, now)) {
            served.turn(now, mark(request - mostInFlight), limit, now - Math.max(servedUntil, asked.leftAt() + 1));
        } else if (Math.min(busySince, asked.leftAt() + 1) > servedUntil) {
            served.turn(now, asked);
        }
        asked.drop();
    }

    private boolean hasJustFreedRoom(long request, long now) {
        return request >= 0 && mark(request).dueAt() == now && mark(request).leftAt() < now;
    }

    /** Memory takes a piece of a request, which has the port until some cycle. */
    void take(long request, long until) {
        servedUntil = until;
        served.mark(mark(request), clock.now(), Mark.KEPT);
    }

    /** The same for a whole request, whose transfer ends then too. */
    void takeWhole(long request, long until) {
        servedUntil = until;
        served.mark(mark(request), until, Mark.KEPT);
    }

    /** A piece has its transfer behind it from some cycle on. */
    void transfers(long request, long until) {
        mark(request).set(mark(request), Math.max(mark(request).leftAt(), until), Mark.KEPT);
    }

    /** A request's end is known. It is that of the one before, if it would otherwise overtake that. */
    void settle(long request, long end, boolean heldBack) {
        Mark from = mark(heldBack ? request - 1 : request);
        mark(request).set(from, from.leftAt(), end);
    }

    /** The stage that is ticking waits for a request's end. */
    void await(long request) {
        clock.strand().await(mark(request));
    }

    private Mark mark(long request) {
        return transferred[(int) request & (transferred.length - 1)];
    }
}
