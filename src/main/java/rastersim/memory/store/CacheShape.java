package rastersim.memory.store;

import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;

/**
 * The size of a cache. It has at least one line, and lines that make no whole set are paid for and not used.
 *
 * @param ports how many lines can be looked up in a cycle
 */
public record CacheShape(int bytes, int lineBytes, int ways, int ports) {
    public CacheShape {
        bytes = Math.max(bytes, lineBytes);
        ways = Math.min(ways, bytes / lineBytes);
    }

    public int sets() {
        return bytes / lineBytes / ways;
    }

    public int lines() {
        return sets() * ways;
    }

    /** Each port has a copy of the tags. Beside its address a tag has a valid bit, a dirty bit and its line's age. */
    void describe(StorageSink storage, int wordBits) {
        long built = bytes / lineBytes;
        storage.holds(Storage.Kind.CACHE_DATA, Bits.divideUp(built * lineBytes * Byte.SIZE, wordBits), wordBits);
        int addressBits = Region.ADDRESS_BITS - (Bits.length(lineBytes) - 1) - (Bits.length(sets()) - 1);
        storage.holds(Storage.Kind.CACHE_TAGS, built, ports * (addressBits + 2 + Bits.toCount(ways)));
    }
}
