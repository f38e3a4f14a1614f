package rastersim.memory.port;

import java.util.ArrayDeque;
import java.util.stream.Stream;
import rastersim.clock.Clock;
import rastersim.clock.Pool;
import rastersim.clock.path.Awaited;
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
    private final PathTracker paths;
    private final Cause port;
    private final Cause miss;
    private final Cause limit;
    private final int mostInFlight;

    /** The cycle in which the last piece has the port no more. */
    private long servedUntil = -1;

    /** Of each request that waits for memory, its client's path up to when it was made. */
    private final ArrayDeque<Mark> made = new ArrayDeque<>();

    private final Pool<Mark> spare;

    /** By a request's number: its path up to the end of its transfer, which is due when the request ends. */
    private final Mark[] transferred;

    /** For each of those, a wait for its end. */
    private final Awaited[] ends;

    RequestPaths(Clock clock, String client, int mostInFlight) {
        this.clock = clock;
        this.mostInFlight = mostInFlight;
        paths = clock.paths();
        port = paths.cause(Cause.Kind.PORT, client);
        miss = paths.cause(Cause.Kind.MISS, client);
        limit = paths.room(client, MemorySettings.IN_FLIGHT.key());
        served = paths.trail(port);
        spare = new Pool<>(home -> paths.mark());
        transferred = paths.ring(mostInFlight);
        ends = Stream.of(transferred).map(this::endOf).toArray(Awaited[]::new);
    }

    /** The stage that is ticking makes a request. */
    void requested() {
        Mark mark = spare.take();
        clock.strand().markHere(mark, clock.now(), Mark.KEPT);
        made.addLast(mark);
    }

    /** Memory begins the oldest request, on a port that has not rested since some cycle. */
    void begin(long request, long busySince) {
        Mark asked = made.removeFirst();
        Mark freed = request < mostInFlight ? null : mark(request - mostInFlight);
        long now = clock.now();
        if (busySince > servedUntil
                && freed != null
                && freed.dueAt() == now
                && freed.leftAt() < now
                && asked.leftAt() + 1 < now) {
            paths.extend(asked, freed, freed.leftAt(), miss, 0);
            paths.extend(asked, asked, now - 1, limit, now - Math.max(servedUntil, asked.leftAt() + 1));
            served.turn(now, asked);
        } else if (Math.min(busySince, asked.leftAt() + 1) > servedUntil) {
            paths.extend(asked, asked, asked.leftAt(), port, 0);
            served.turn(now, asked);
        }
        asked.set(asked, 0, -1);
        spare.give(asked);
    }

    /** Memory takes a piece of a request, which has the port until some cycle. */
    void take(long request, long until) {
        servedUntil = until;
        served.mark(mark(request), clock.now(), Mark.KEPT);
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
        clock.strand().await(ends[(int) request & (ends.length - 1)]);
    }

    private Awaited endOf(Mark request) {
        return (waiter, now) -> {
            if (request.dueAt() == now) waiter.resume(now, request, miss);
            return request.dueAt() == now;
        };
    }

    private Mark mark(long request) {
        return transferred[(int) request & (transferred.length - 1)];
    }
}
