package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.Signal;
import rastersim.fixed.Bits;

/** The clients that have a request in their FIFO, so that memory need not poll the others. It is no hardware. */
final class Askers {
    static final int NONE = -1;

    private final long[] words;
    private final Signal asked;
    private int count;

    Askers(Clock clock, int clients) {
        words = new long[Bits.divideUp(clients + 1, Long.SIZE)];
        asked = new Signal(clock, "a request");
    }

    /** A client has made a request, which need not be its only one. */
    void add(int client) {
        if ((words[client >> 6] & 1L << client) == 0) count++;
        words[client >> 6] |= 1L << client;
        asked.raise();
    }

    boolean isEmpty() {
        return count == 0;
    }

    void remove(int client) {
        words[client >> 6] &= ~(1L << client);
        count--;
    }

    /** The first from this one on, or {@link #NONE}. */
    int next(int from) {
        int word = from >> 6;
        long later = words[word] & (-1L << from);
        while (later == 0 && ++word < words.length) later = words[word];
        return later == 0 ? NONE : word * Long.SIZE + Long.numberOfTrailingZeros(later);
    }

    /** Has the stage that is ticking woken by the next request. */
    void await() {
        asked.await();
    }
}
