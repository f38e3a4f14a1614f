package rastersim.pipeline;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.memory.TileCache;

/** Rejects quads by hierarchical z, claims the depth tile of the others, and clears depth. */
final class DepthCacheStage extends PipelineStage<Quad, Quad> {
    private final TileCache cache;
    private final Framebuffer target;
    private final Precision precision;
    private final @Nullable HierarchicalZ bounds;
    private final int interval;
    private boolean headJudged;

    DepthCacheStage(Chip chip, Fifo<Packet<Quad>> input, Fifo<Packet<Quad>> output, TileCache cache) {
        super(StageName.DEPTH_CACHE, chip, BackEndSettings.DEPTH_CACHE_LATENCY, input, output);
        this.cache = cache;
        target = chip.target();
        precision = chip.precision();
        boolean hierarchical = chip.get(BackEndSettings.EARLY_Z) && chip.get(BackEndSettings.HIERARCHICAL_Z);
        bounds = hierarchical ? new HierarchicalZ(chip.tiles(), precision) : null;
        interval = chip.get(BackEndSettings.DEPTH_CACHE_INTERVAL);
    }

    /** The last frame's depth is of no more use, and is not written back. */
    void startFrame() {
        cache.clear();
        if (bounds != null) bounds.clear(precision.maxDepth());
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) {
            return head.command instanceof Clear clear && clear.clearsDepth() ? clear(clear) : passCommand(1);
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
        unit.adopt(input);
        return unit.issue(interval);
    }

    private Activity clear(Clear clear) {
        if (!cache.isIdle()) return Activity.HAZARD;
        long depth = precision.narrowDepth(clear.depth());
        target.clearDepth(depth);
        if (bounds != null) bounds.clear(depth);
        return passCommand(cache.clear());
    }
}
