package rastersim.memory.store;

import java.util.Arrays;
import rastersim.clock.Clock;
import rastersim.fixed.Bits;
import rastersim.memory.Address;
import rastersim.memory.StorageSink;
import rastersim.memory.port.ClientPort;

/** The tags of a set-associative, write-back cache. A claimed line is not evicted, so one of few lines stalls. */
public class Cache extends LineStore {
    private static final long EMPTY = -1;
    private static final int WAY_BITS = 6;

    /** The width of the data memory, where a line divides into such words. */
    private static final int WORD_BYTES = 16;

    final int lineBytes;
    private final int ways;
    private final int sets;
    private final long[] tags;
    private final long[] lastClaim;
    private final boolean[] dirty;

    public Cache(Clock clock, ClientPort port, CacheShape shape, StorageSink storage) {
        super(clock, port, "a " + port.name() + " cache line", shape.ports());
        lineBytes = shape.lineBytes();
        ways = shape.ways();
        sets = shape.sets();
        tags = new long[shape.lines()];
        lastClaim = new long[tags.length];
        dirty = new boolean[tags.length];
        Arrays.fill(tags, EMPTY);
        port.lookups.cacheBytes = (long) tags.length * lineBytes;
        shape.describe(storage, Byte.SIZE * Math.min(WORD_BYTES, Integer.lowestOneBit(lineBytes)));
    }

    /** Claims one line, of which a miss reads that many bytes; or the caller must try again in a later cycle. */
    public final boolean claim(long address, int bytes, Claim claim) {
        if (!lookUp(address, bytes)) return false;
        close(claim);
        return true;
    }

    @Override
    final boolean lookUp(long address) {
        return lookUp(address, lineBytes);
    }

    private boolean lookUp(long address, int bytes) {
        if (tags[lastLine] == address) return hit(lastLine);
        int first = Address.set(setKey(address), sets) * ways;
        int found = -1;
        for (int line = first; line < first + ways; line++) found = tags[line] == address ? line : found;
        return found >= 0 ? hit(found) : replace(leastRecentlyUsed(first), address, bytes);
    }

    private int leastRecentlyUsed(int first) {
        long oldest = Long.MAX_VALUE;
        for (int way = 0; way < ways; way++) oldest = Bits.least(oldest, (lastClaim[first + way] << WAY_BITS) | way);
        return first + (int) (oldest & ((1 << WAY_BITS) - 1));
    }

    private boolean hit(int line) {
        port.lookups.hits++;
        return hold(line);
    }

    private boolean replace(int line, long address, int bytes) {
        if (!isFree(lastClaim[line]) || (dirty[line] && !clean(line))) return false;
        if (needsFill(address)) {
            if (!awaitPort()) return false;
            port.read(address, bytes);
        }
        tags[line] = address;
        port.lookups.misses++;
        return hold(line);
    }

    private boolean hold(int line) {
        lastClaim[line] = claims + 1;
        lastLine = line;
        return true;
    }

    /** The number that chooses a line's set. */
    long setKey(long address) {
        return address;
    }

    /** Whether a line that misses has to be read. */
    boolean needsFill(long address) {
        return true;
    }

    /** Requests the write of a dirty line. The port has room. */
    void writeBack(long address) {
        port.write(address, lineBytes);
    }

    /** Writes a dirty line back, unless the port has no room. */
    final boolean clean(int line) {
        if (!awaitPort()) return false;
        writeBack(tags[line]);
        dirty[line] = false;
        return true;
    }

    final boolean isDirty(int line) {
        return dirty[line];
    }

    final long addressAt(int line) {
        return tags[line];
    }

    public final void markDirty(Claim claim) {
        dirty[claim.line] = true;
    }

    /** Forgets every line, dirty or not. No claim is open. */
    public final void invalidate() {
        Arrays.fill(tags, EMPTY);
        Arrays.fill(lastClaim, 0);
        Arrays.fill(dirty, false);
    }

    final int lines() {
        return tags.length;
    }
}
