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

    /** The width of the data memory, where a line divides into such words. */
    private static final int WORD_BYTES = 16;

    final int lineBytes;
    private final int ways;
    private final int sets;
    private final long[] tags;
    /** Each line's last claim, above its own place, so that the least of a set's names the line to replace. */
    private final long[] lastUse;

    private final int placeBits;
    private final boolean[] dirty;

    /** By some bits of an address: where such a line was last. It spares the host the search, and is no hardware. */
    private final int[] hints;

    // The last lookup, if it was a miss that has to be tried again: its address, and the line that it will replace.
    private long missed = EMPTY;
    private int victim;

    public Cache(Clock clock, ClientPort port, CacheShape shape, StorageSink storage) {
        super(clock, port, "a " + port.name() + " cache line", shape.ports());
        lineBytes = shape.lineBytes();
        ways = shape.ways();
        sets = shape.sets();
        tags = new long[shape.lines()];
        lastUse = new long[tags.length];
        placeBits = Bits.toCount(tags.length);
        dirty = new boolean[tags.length];
        hints = new int[2 << placeBits];
        invalidate();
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
        int hint = Address.fold(address) & (hints.length - 1);
        if (tags[hints[hint]] == address) return hit(hints[hint]);
        if (!search(address, bytes)) return false;
        hints[hint] = lastLine;
        return true;
    }

    /** Looks through the line's set, and replaces the least recently used line there if it is not in it. */
    private boolean search(long address, int bytes) {
        if (address != missed) {
            int first = Address.set(setKey(address), sets) * ways;
            long oldest = ways == 4 ? searchFour(first, address) : searchAll(first, address);
            if (oldest < 0) return hit((int) ~oldest);
            missed = address;
            victim = (int) oldest & ((1 << placeBits) - 1);
        }
        return replace(victim, address, bytes);
    }

    /** Returns the complement of the line's place, or else the set's oldest use. */
    private long searchAll(int first, long address) {
        long oldest = Long.MAX_VALUE;
        for (int line = first; line < first + ways; line++) {
            if (tags[line] == address) return ~line;
            oldest = Bits.least(oldest, lastUse[line]);
        }
        return oldest;
    }

    /** The same for a miss in the usual number of ways, without a loop. */
    private long searchFour(int first, long address) {
        if (tags[first] == address
                || tags[first + 1] == address
                || tags[first + 2] == address
                || tags[first + 3] == address) {
            return searchAll(first, address);
        }
        return Bits.least(
                Bits.least(lastUse[first], lastUse[first + 1]), Bits.least(lastUse[first + 2], lastUse[first + 3]));
    }

    private boolean hit(int line) {
        port.lookups.hits++;
        return hold(line);
    }

    private boolean replace(int line, long address, int bytes) {
        if (!isFree(lastUse[line] >> placeBits) || (dirty[line] && !clean(line))) return false;
        if (needsFill(address)) {
            if (!awaitPort()) return false;
            port.read(address, bytes);
        }
        tags[line] = address;
        port.lookups.misses++;
        return hold(line);
    }

    private boolean hold(int line) {
        lastUse[line] = (claims + 1) << placeBits | line;
        lastLine = line;
        missed = EMPTY;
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
        for (int line = 0; line < lastUse.length; line++) lastUse[line] = line;
        Arrays.fill(dirty, false);
        missed = EMPTY;
    }

    final int lines() {
        return tags.length;
    }
}
