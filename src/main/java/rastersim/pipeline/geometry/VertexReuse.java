package rastersim.pipeline.geometry;

import java.util.Arrays;
import rastersim.command.Geometry;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.fixed.Bits;
import rastersim.pipeline.part.IndexedPrimitive;

/**
 * Decides which corners find their vertex already transformed, and in which of the vertex stage's slots. An indexed
 * draw has a first-in, first-out cache. Any other has four registers, which is all that strips, fans and loops need.
 */
final class VertexReuse {
    private static final int REGISTERS = 4;
    private static final int HINTS_PER_SLOT = 64;
    private static final int EMPTY = -1;

    private final int entries;
    private long draw = -1;
    private final int[] registers = new int[REGISTERS];

    /** The index in each of the cache's slots. */
    private final int[] tags;

    /** By an index's lowest bits: the slot that last took such an index. It spares the host most searches. */
    private final char[] hints;

    private int newestSlot;

    VertexReuse(Config config) {
        entries = config.get(GeometrySettings.VERTEX_CACHE_ENTRIES);
        tags = new int[slots(config)];
        hints = new char[HINTS_PER_SLOT << Bits.toCount(tags.length)];
    }

    static int slots(Config config) {
        return Math.max(REGISTERS, config.get(GeometrySettings.VERTEX_CACHE_ENTRIES));
    }

    void place(IndexedPrimitive corners) {
        Geometry geometry = corners.state.geometry();
        if (draw != corners.state.number) startDraw(corners.state);
        corners.missing = 0;
        for (int corner = 0; corner < corners.count; corner++) {
            boolean found =
                    geometry.indices() == null ? findInRegisters(corners, corner) : findInCache(corners, corner);
            if (!found) corners.missing |= 1 << corner;
        }
    }

    private void startDraw(DrawState state) {
        draw = state.number;
        Arrays.fill(state.geometry().indices() == null ? registers : tags, EMPTY);
    }

    private boolean findInRegisters(IndexedPrimitive corners, int corner) {
        int index = corners.index[corner];
        int slot = index == 0 ? 0 : 1 + index % (REGISTERS - 1);
        boolean found = registers[slot] == index;
        registers[slot] = index;
        corners.slot[corner] = slot;
        return found;
    }

    private boolean findInCache(IndexedPrimitive corners, int corner) {
        int index = corners.index[corner];
        int mask = hints.length - 1;
        int slot = hints[index & mask];
        // Slots are emptied in the order of their filling, so the index is not held unless the hinted one still is.
        if (tags[slot] != index) slot = ((tags[slot] ^ index) & mask) == 0 ? search(index) : EMPTY;
        corners.slot[corner] = slot == EMPTY ? insert(index) : slot;
        return slot != EMPTY;
    }

    private int search(int index) {
        for (int slot = 0; slot < entries; slot++) {
            if (tags[slot] == index) return slot;
        }
        return EMPTY;
    }

    private int insert(int index) {
        if (entries == 0) return 0;
        newestSlot = newestSlot + 1 < entries ? newestSlot + 1 : 0;
        tags[newestSlot] = index;
        hints[index & (hints.length - 1)] = (char) newestSlot;
        return newestSlot;
    }
}
