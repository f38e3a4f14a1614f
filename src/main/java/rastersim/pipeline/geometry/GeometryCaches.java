package rastersim.pipeline.geometry;

import rastersim.config.Setting;
import rastersim.memory.Cache;
import rastersim.memory.Channel;
import rastersim.pipeline.part.Part;

/** The read-only caches of the geometry stages, which all have four ways. */
final class GeometryCaches {
    /** Of the index and vertex caches. */
    static final int LINE_BITS = 6;

    static final int LINE_BYTES = 1 << LINE_BITS;
    private static final int WAYS = 4;

    private GeometryCaches() {}

    static Cache of(Part part, Channel channel, Setting<Integer> capacity, int lineBytes) {
        return part.holds(new Cache(part.chip().clock(), channel, part.capacity(capacity), lineBytes, WAYS));
    }
}
