package rastersim.memory;

import java.util.Arrays;
import rastersim.clock.Clock;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.clock.Signal;

/** One client's way to the memory port: a FIFO of requests, which are served and answered in order. */
public final class Channel {
    private final Clock clock;
    private final String name;
    private final FifoWriter<Request> requests;
    private final Pool<Request> pool;
    private final Signal granted;

    /** When each request ends, by serial number, for those from {@code ended} to {@code grants}. */
    private long[] endsAt = new long[16];

    private long grants;
    private long ended;
    private long lastEnd;
    private long bytesRead;
    private long bytesWritten;

    Channel(Clock clock, String name, FifoWriter<Request> requests, Pool<Request> pool) {
        this.pool = pool;
        this.clock = clock;
        this.name = name;
        this.requests = requests;
        granted = new Signal(clock, "memory to serve " + name);
    }

    /** Whether no request can be made in this cycle. */
    public boolean isFull() {
        return !requests.awaitRoom();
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
        Request request = pool.take();
        request.write = write;
        request.line = line;
        request.bytes = bytes;
        requests.push(request);
    }

    /** How many requests have been made. */
    public long requests() {
        return requests.meter().pushes();
    }

    /** Whether that many requests, from the first, have ended. */
    public boolean hasEnded(long count) {
        if (count <= ended) return true;
        forgetEnded();
        if (count <= ended) return true;
        if (count <= grants) clock.wakeIn(endsAt[(int) (count - 1) & (endsAt.length - 1)] - clock.now());
        else granted.await();
        return false;
    }

    /** The port has taken the oldest request, which will end in that cycle or with the one before it. */
    void grant(long end) {
        forgetEnded();
        if (grants - ended == endsAt.length) grow();
        lastEnd = Math.max(lastEnd, end);
        endsAt[(int) grants++ & (endsAt.length - 1)] = lastEnd;
        granted.raise();
    }

    private void forgetEnded() {
        while (ended < grants && endsAt[(int) ended & (endsAt.length - 1)] <= clock.now()) ended++;
    }

    /** Two copies end to end keep every serial number's entry where its longer index looks. */
    private void grow() {
        int length = endsAt.length;
        endsAt = Arrays.copyOf(endsAt, 2 * length);
        System.arraycopy(endsAt, 0, endsAt, length, length);
    }

    String name() {
        return name;
    }

    long bytes() {
        return bytesRead + bytesWritten;
    }

    ClientStats stats(long cacheBytes, long hits, long misses) {
        return new ClientStats(name, cacheBytes, hits, misses, requests(), bytesRead, bytesWritten);
    }
}
