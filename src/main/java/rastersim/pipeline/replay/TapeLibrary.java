package rastersim.pipeline.replay;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.datapath.Framebuffer;

/**
 * The tapes that runs on any number of threads share. Those being recorded count towards its limit, and take the place
 * of the least recently used.
 */
public final class TapeLibrary {
    private static final long MOST_BYTES = 1L << 30;

    /** Framebuffers of replays that have ended: at most one for each thread, and none once the heap runs short. */
    private final Deque<SoftReference<Framebuffer>> spares = new ArrayDeque<>();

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

    synchronized void keepSpare(Framebuffer used) {
        spares.push(new SoftReference<>(used));
    }

    /** One of another size is dropped. */
    synchronized @Nullable Framebuffer takeSpare(Size samples) {
        Framebuffer spare = spares.isEmpty() ? null : spares.pop().get();
        return spare != null && spare.samples().equals(samples) ? spare : null;
    }

    private synchronized void reserve(long more) {
        for (Iterator<Tape> oldest = recorded.values().iterator(); bytes + more > limit; oldest.remove()) {
            if (!oldest.hasNext()) throw new TapeFullException();
            bytes -= oldest.next().bytes();
        }
        bytes += more;
    }
}
