package rastersim.memory;

import java.util.Arrays;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.ProgressRegister;
import rastersim.fixed.Bits;

/**
 * The tags of a set-associative, write-back cache that is looked up ahead of its use. One stage claims an item's
 * lines and requests those that miss; the item waits in a FIFO, which is what hides the latency; a later stage
 * releases the lines. A claimed line is not evicted, so a cache of few lines stalls the lookup.
 */
public class Cache {
    private static final long EMPTY = -1;
    private static final int WAY_BITS = 6;

    protected final Channel channel;
    protected final int lineBytes;
    private final int ways;
    private final int sets;
    private final long[] tags;
    private final long[] lastClaim;
    private final boolean[] dirty;
    private final ProgressRegister released;
    private long claims;

    private int lastLine;
    private boolean victimHeld;
    private long hits;
    private long misses;

    /** The capacity holds at least one line. What does not make a whole set is not used. */
    public Cache(Clock clock, Channel channel, int capacityBytes, int lineBytes, int ways) {
        this.channel = channel;
        this.lineBytes = lineBytes;
        this.ways = Math.min(ways, capacityBytes / lineBytes);
        sets = capacityBytes / lineBytes / this.ways;
        tags = new long[sets * this.ways];
        lastClaim = new long[tags.length];
        dirty = new boolean[tags.length];
        released = new ProgressRegister(clock, "a later stage to release a " + channel.name() + " cache line");
        Arrays.fill(tags, EMPTY);
    }

    /** Claims one line, or says that the caller must try again in a later cycle. */
    public final boolean claim(long address, Claim claim) {
        if (!lookUp(address)) return false;
        close(claim);
        return true;
    }

    /** Claims any number of lines: hits all at once, misses one a cycle. */
    public final boolean claim(LineList lines, Claim claim) {
        if (lines.isEmpty()) {
            claim.serial = Claim.NONE;
            claim.requests = 0;
            return true;
        }
        if (!lines.lookUpIn(this)) return false;
        close(claim);
        return true;
    }

    /**
     * Why the last claim failed. Lines held by the items ahead are back-pressure, like a full FIFO; if those items wait
     * for memory, the stage that holds them shows it.
     */
    public final Activity stall() {
        return victimHeld ? Activity.BLOCKED : Activity.MEMORY;
    }

    private void close(Claim claim) {
        claim.serial = ++claims;
        claim.requests = channel.requests();
        claim.line = lastLine;
    }

    final boolean lookUp(long address) {
        if (tags[lastLine] == address) return hit(lastLine);
        int first = Address.set(address, sets) * ways;
        int found = -1;
        for (int line = first; line < first + ways; line++) found = tags[line] == address ? line : found;
        return found >= 0 ? hit(found) : replace(leastRecentlyUsed(first), address);
    }

    private int leastRecentlyUsed(int first) {
        long oldest = Long.MAX_VALUE;
        for (int way = 0; way < ways; way++) oldest = Bits.least(oldest, (lastClaim[first + way] << WAY_BITS) | way);
        return first + (int) (oldest & ((1 << WAY_BITS) - 1));
    }

    private boolean hit(int line) {
        hits++;
        return hold(line);
    }

    private boolean replace(int line, long address) {
        // An item may evict a line of its own, or one with more lines than ways could never go on.
        victimHeld = !released.hasReached(Math.min(lastClaim[line], claims));
        if (victimHeld) return false;
        if (dirty[line] && !clean(line)) return false;
        if (needsFill(address)) {
            if (channel.isFull()) return false;
            channel.read(address, lineBytes);
        }
        tags[line] = address;
        misses++;
        return hold(line);
    }

    private boolean hold(int line) {
        lastClaim[line] = claims + 1;
        lastLine = line;
        return true;
    }

    /** Whether a line that misses has to be read. */
    protected boolean needsFill(long address) {
        return true;
    }

    /** Requests the write of a dirty line. The channel has room. */
    protected void writeBack(long address) {
        channel.write(address, lineBytes);
    }

    /** Writes a dirty line back, unless the channel is full. */
    protected final boolean clean(int line) {
        if (channel.isFull()) return false;
        writeBack(tags[line]);
        dirty[line] = false;
        return true;
    }

    protected final boolean isDirty(int line) {
        return dirty[line];
    }

    protected final long addressAt(int line) {
        return tags[line];
    }

    public final boolean hasArrived(Claim claim) {
        return channel.hasEnded(claim.requests);
    }

    /** Whether all earlier claims have been released. */
    public final boolean isOldest(Claim claim) {
        return released.hasReached(claim.serial - 1);
    }

    /** Whether all claims have been released. */
    public final boolean isIdle() {
        return released.hasReached(claims);
    }

    public final void markDirty(Claim claim) {
        dirty[claim.line] = true;
    }

    public final void release(Claim claim) {
        if (claim.serial != Claim.NONE) released.advanceTo(claim.serial);
    }

    /** Forgets every line, dirty or not. No claim is open. */
    protected final void invalidate() {
        Arrays.fill(tags, EMPTY);
        Arrays.fill(lastClaim, 0);
        Arrays.fill(dirty, false);
    }

    public final Channel channel() {
        return channel;
    }

    public final int lineBytes() {
        return lineBytes;
    }

    protected final int lines() {
        return tags.length;
    }

    public final ClientStats stats() {
        return channel.stats((long) lines() * lineBytes, hits, misses);
    }
}
