package rastersim.pipeline.geometry;

import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.memory.Region;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.memory.store.Cache;
import rastersim.memory.store.CacheShape;
import rastersim.pipeline.part.Part;

/** The read-only caches of the geometry stages, which all have four ways. */
final class GeometryCaches {
    /** Of the index and vertex caches. */
    static final int LINE_BITS = 6;

    private static final int LINE_BYTES = 1 << LINE_BITS;
    private static final int WAYS = 4;

    private GeometryCaches() {}

    static Cache ofIndices(Part part) {
        ClientPort port = part.connect(MemorySettings.MEMORY_INDEX_FIFO, Placement.ofLines(Region.INDEX, LINE_BYTES));
        return ofLines(part, port, GeometrySettings.INDEX_CACHE_BYTES, GeometrySettings.INDEX_LINES);
    }

    static Cache ofVertices(Part part) {
        ClientPort port = part.connect(MemorySettings.MEMORY_VERTEX_FIFO, Placement.ofLines(Region.VERTEX, LINE_BYTES));
        return ofLines(part, port, GeometrySettings.FETCH_CACHE_BYTES, GeometrySettings.FETCH_LINES);
    }

    private static Cache ofLines(
            Part part, ClientPort port, Setting<Integer> capacity, Setting<Integer> linesPerCycle) {
        Cache cache = of(part, port, capacity, LINE_BYTES, part.lanes(linesPerCycle));
        cache.countLookupsIn(part.tally(linesPerCycle));
        return cache;
    }

    static Cache of(Part part, ClientPort port, Setting<Integer> capacity, int lineBytes, int linesPerCycle) {
        CacheShape shape = new CacheShape(part.capacity(capacity), lineBytes, WAYS, linesPerCycle);
        return part.sized(new Cache(part.chip().clock(), port, shape, part), capacity);
    }
}
