package rastersim.pipeline.replay;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import rastersim.datapath.Framebuffer;

/**
 * The tapes that runs on any number of threads share. Those being recorded count towards its limit, and take the place
 * of the least recently used.
 */
public final class TapeLibrary {
    private static final long MOST_BYTES = 1L << 30;

    /** The framebuffers of replays that have ended, for later runs to use. There is at most one for each thread. */
    final Queue<Framebuffer> spares = new ConcurrentLinkedQueue<>();

    private final long limit;
    private final Map<Object, Tape> recorded = new LinkedHashMap<>(16, 0.75f, true);

    /** The keys of the tapes that a run is recording, and of those that did not fit. */
    private final Set<Object> taken = new HashSet<>();

    private long bytes;

    /** With a limit of a quarter of the heap, and at most 1 GiB. */
    public TapeLibrary() {
        this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4));
    }

    public TapeLibrary(long limitBytes) {
        limit = limitBytes;
    }

    public synchronized long bytes() {
        return bytes;
    }

    /** A tape to play, or else a blank one that must be given back. Null if the run has to do without. */
    synchronized @Nullable Tape borrow(Object key) {
        Tape tape = recorded.get(key);
        if (tape != null) return new Tape(tape);
        return taken.add(key) ? new Tape(this::reserve) : null;
    }

    /** Takes a tape that has been recorded to its end. */
    synchronized void shelve(Object key, Tape tape) {
        bytes -= tape.trim();
        taken.remove(key);
        recorded.put(key, tape);
    }

    /** Takes back a tape whose recording broke off. */
    synchronized void discard(Object key, Tape tape, boolean mayRetry) {
        bytes -= tape.bytes();
        if (mayRetry) taken.remove(key);
    }

    private synchronized void reserve(long more) {
        for (Iterator<Tape> oldest = recorded.values().iterator(); bytes + more > limit; oldest.remove()) {
            if (!oldest.hasNext()) throw new TapeFullException();
            bytes -= oldest.next().bytes();
        }
        bytes += more;
    }
}
