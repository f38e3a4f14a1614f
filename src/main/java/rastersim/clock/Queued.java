package rastersim.clock;

import org.jspecify.annotations.Nullable;

/**
 * What a FIFO, a pipelined unit or a pool can hold. It is in one of them at a time, and is itself the link to the next
 * item there, so that the host needs no array for any of them.
 */
public abstract class Queued {
    /** Means nothing in the last item of a queue. */
    @Nullable
    Queued next;

    /** In a pipelined unit, the cycle in which it is finished; in a FIFO, that of its push. */
    long dueAt;

    /** Of an item that is in a FIFO. */
    public final long pushedAt() {
        return dueAt;
    }
}
