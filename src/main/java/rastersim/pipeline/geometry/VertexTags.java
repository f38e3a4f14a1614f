package rastersim.pipeline.geometry;

import java.util.Arrays;
import rastersim.fixed.Bits;

/** Which vertex is in each slot of a first-in, first-out post-transform cache. */
final class VertexTags {
    static final int ABSENT = -1;

    private static final int HINTS_PER_SLOT = 64;

    private final int entries;
    private final int[] indices;

    /** By an index's lowest bits: the slot that last took such an index. It spares the host most searches. */
    private final char[] hints;

    private int newestSlot;

    /** A cache of no entries holds nothing, and passes each vertex through slot 0. */
    VertexTags(int entries) {
        this.entries = entries;
        indices = new int[Math.max(1, entries)];
        hints = new char[HINTS_PER_SLOT << Bits.toCount(indices.length)];
        clear();
    }

    void clear() {
        Arrays.fill(indices, ABSENT);
    }

    /** The vertex's slot, or {@link #ABSENT}. */
    int find(int index) {
        int mask = hints.length - 1;
        int slot = hints[index & mask];
        if (indices[slot] == index) return slot;
        // Vertices leave in the order in which they came. If the last with these bits has left, all such have.
        return ((indices[slot] ^ index) & mask) == 0 ? search(index) : ABSENT;
    }

    private int search(int index) {
        for (int slot = 0; slot < entries; slot++) {
            if (indices[slot] == index) return slot;
        }
        return ABSENT;
    }

    /** Gives an absent vertex the slot of the oldest, and returns that. */
    int insert(int index) {
        if (entries == 0) return 0;
        newestSlot = newestSlot + 1 < entries ? newestSlot + 1 : 0;
        indices[newestSlot] = index;
        hints[index & (hints.length - 1)] = (char) newestSlot;
        return newestSlot;
    }
}
