package rastersim.pipeline.geometry;

import java.util.Arrays;
import rastersim.command.Geometry;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.pipeline.part.IndexedPrimitive;

/**
 * Decides which corners find their vertex already transformed, and in which of the vertex stage's slots. An indexed
 * draw has a first-in, first-out cache. Any other has four registers, which is all that strips, fans and loops need.
 */
final class VertexReuse {
    private static final int REGISTERS = 4;

    private final VertexTags cache;
    private long draw = -1;
    private final int[] registers = new int[REGISTERS];

    VertexReuse(Config config) {
        cache = new VertexTags(config.get(GeometrySettings.VERTEX_CACHE_ENTRIES));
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
        if (state.geometry().indices() == null) Arrays.fill(registers, VertexTags.ABSENT);
        else cache.clear();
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
        int slot = cache.find(index);
        corners.slot[corner] = slot == VertexTags.ABSENT ? cache.insert(index) : slot;
        return slot != VertexTags.ABSENT;
    }
}
