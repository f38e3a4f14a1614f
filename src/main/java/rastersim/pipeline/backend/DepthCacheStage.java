package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.config.PrecisionSettings;
import rastersim.config.Settings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.memory.TileCache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Rejects quads by hierarchical z, claims the depth tile of the others, and clears depth. */
public final class DepthCacheStage extends PipelineStage<Quad, Quad> {
    private final TileCache cache;
    private final Framebuffer target;
    private final Precision precision;
    private final @Nullable HierarchicalZ bounds;
    private final int interval;
    private boolean headJudged;

    DepthCacheStage(Ends<Quad, Quad> ends) {
        super(ends, BackEndSettings.DEPTH_CACHE_LATENCY, ends.chip().packets().quads);
        Part part = ends.part();
        Chip chip = ends.chip();
        cache = part.holds(new TileCache(
                chip.clock(),
                part.connect("depth", MemorySettings.MEMORY_DEPTH_FIFO),
                chip.tiles(),
                new TileCache.Capacity(
                        part.capacity(BackEndSettings.DEPTH_CACHE_BYTES),
                        tileBytes(chip.config()),
                        part.capacity(BackEndSettings.DEPTH_CACHE_WAYS),
                        1)));
        target = chip.target();
        precision = chip.precision();
        boolean hierarchical = chip.get(BackEndSettings.EARLY_Z) && chip.get(BackEndSettings.HIERARCHICAL_Z);
        bounds = hierarchical ? new HierarchicalZ(chip.tiles(), precision) : null;
        interval = part.interval(BackEndSettings.DEPTH_CACHE_INTERVAL);
    }

    public static int tileBytes(Config config) {
        int side = config.get(Settings.TILE_SIZE);
        return side * side * config.get(PrecisionSettings.DEPTH_BITS) / Byte.SIZE;
    }

    TileCache cache() {
        return cache;
    }

    /** The last frame's depth is of no more use, and is not written back. */
    void startFrame() {
        cache.clear();
        if (bounds != null) bounds.clear(precision.maxDepth());
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) {
            return head.command() instanceof Clear clear && clear.clearsDepth() ? clear(clear) : passCommand(1);
        }

        Quad quad = head.work;
        if (bounds != null && quad.state.output.testsDepth && !headJudged && bounds.rejects(quad)) {
            counters.addFragments(Count.FRAGMENTS_REJECTED_HIERARCHICAL, quad, quad.mask);
            quad.mask = 0;
            // A shape's first quad goes on, empty, to take its planes out of the FIFO beside this one.
            if (!head.first) return drop(interval);
        }
        head.holdsDepth = quad.state.output.testsDepth && quad.mask != 0;
        headJudged = head.holdsDepth && !cache.claim(quad.x, quad.y, head.depthClaim);
        if (headJudged) return cache.stall();
        return unit.issue(input.pop(), interval);
    }

    private Activity clear(Clear clear) {
        if (!cache.isIdle()) return Activity.HAZARD;
        long depth = precision.narrowDepth(clear.depth());
        target.clearDepth(depth);
        counters.depthCleared();
        if (bounds != null) bounds.clear(depth);
        return passCommand(cache.clear());
    }
}
