package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Barrier;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.memory.Storage;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Rejects quads by hierarchical z, claims the others' depth samples, and does a fast clear of depth. */
final class DepthCacheStage extends PipelineStage<Quad, Quad> {
    private final SampleStore store;
    private final SharedParts shared;
    private final Barrier.Party allBackEnds;
    private final @Nullable HierarchicalZ bounds;
    private final int interval;
    private final int clearCycles;
    private boolean headJudged;

    DepthCacheStage(Ends<Quad, Quad> ends, SharedParts shared) {
        super(ends, BackEndSettings.DEPTH_CACHE_LATENCY, ends.chip().packets().quads);
        this.shared = shared;
        Part part = ends.part();
        interval = part.interval(BackEndSettings.DEPTH_CACHE_INTERVAL);
        store = Buffer.DEPTH.store(part, shared);
        allBackEnds = shared.depthClear.join();
        clearCycles = Buffer.fastClearCycles(ends.chip());
        bounds = shared.bounds;
        if (bounds != null) {
            part.holds(Storage.Kind.HIERARCHICAL_Z, ends.chip().owners().share(), bounds.entryBits());
        }
    }

    SampleStore store() {
        return store;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return command(head);
        Quad quad = head.work;
        if (bounds != null && quad.state.output.testsDepth && !headJudged && bounds.rejects(quad)) {
            counters.addFragments(Count.FRAGMENTS_REJECTED_HIERARCHICAL, quad, quad.mask);
            quad.mask = 0;
            // A shape's first quad goes on, empty, to take its planes out of the FIFO beside this one.
            if (!head.first) return drop(interval);
        }
        head.holdsDepth = quad.state.output.testsDepth && quad.mask != 0;
        headJudged = head.holdsDepth && !store.claim(quad, true, head.depthClaim);
        return headJudged ? store.stall() : unit.issue(input.pop(), interval);
    }

    private Activity command(Packet<Quad> head) {
        if (!(head.command() instanceof Clear clear && clear.clearsDepth())) return passCommand(1);
        if (!store.isIdle() || !allBackEnds.cross(() -> shared.clearDepth(clear))) return Activity.HAZARD;
        store.cleared(false);
        return passCommand(clearCycles);
    }
}
