package rastersim.memory.port;

import rastersim.clock.Clock;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.memory.dram.RowCounts;

/** One client's way to memory: a FIFO of requests, which are served and end in order. */
public final class ClientPort {
    /** The cache in front of a port, if there is one, keeps its figures here. */
    public static final class Lookups {
        public long cacheBytes;
        public long hits;
        public long misses;
    }

    public final Lookups lookups = new Lookups();

    private final String name;
    private final FifoWriter<Request> requests;
    private final Pool<Request> pool;
    private final InFlight inFlight;
    private final ClientQueue queue;
    private Request next;
    private long bytesRead;
    private long bytesWritten;

    /** Takes both ends of the FIFO; the reading one is for memory. */
    public ClientPort(
            Clock clock,
            Config config,
            String name,
            Placement placement,
            FifoWriter<Request> from,
            FifoReader<Request> to) {
        this.name = name;
        requests = from;
        pool = new Pool<>(home -> new Request());
        next = pool.take();
        inFlight = new InFlight(clock, name, to.meter().name(), config.get(MemorySettings.IN_FLIGHT));
        queue = new ClientQueue(to, pool, placement, inFlight);
    }

    /** Whether a request can be made in this cycle. If not, the stage that asks is woken when one can. */
    public boolean awaitRoom() {
        return requests.awaitRoom();
    }

    /** The request that will be made next, for a write to put its data in. */
    public Request next() {
        return next;
    }

    public void read(long line, int bytes) {
        request(false, line, bytes);
        bytesRead += bytes;
    }

    public void write(long line, int bytes) {
        request(true, line, bytes);
        bytesWritten += bytes;
    }

    private void request(boolean write, long line, int bytes) {
        next.write = write;
        next.line = line;
        next.bytes = bytes;
        inFlight.paths.ask(requests);
        requests.push(next);
        queue.requested();
        next = pool.take();
    }

    /** How many requests have been made. */
    public long requests() {
        return requests.pushes();
    }

    /** Whether that many requests, from the first, have ended. If not, the stage that asks is woken when they have. */
    public boolean hasEnded(long count) {
        return inFlight.hasEnded(count);
    }

    public boolean isDrained() {
        return hasEnded(requests());
    }

    public String name() {
        return name;
    }

    ClientQueue queue() {
        return queue;
    }

    long bytes() {
        return bytesRead + bytesWritten;
    }

    ClientStats stats(long busCycles, RowCounts rows) {
        return new ClientStats(
                name,
                lookups.cacheBytes,
                lookups.hits,
                lookups.misses,
                requests(),
                bytesRead,
                bytesWritten,
                busCycles,
                rows);
    }
}
