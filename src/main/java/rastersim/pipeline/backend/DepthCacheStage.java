package rastersim.pipeline.backend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Barrier;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ReleasePoint;
import rastersim.datapath.Quad;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.memory.Storage;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Markers;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Rejects quads by hierarchical z, claims the others' depth and stencil samples, and does a fast clear of those. */
final class DepthCacheStage extends PipelineStage<Quad, Quad> {
    private final TestBuffers buffers;
    private final SharedParts shared;
    private final Barrier.Party allBackEnds;
    private final @Nullable HierarchicalZ bounds;
    private final int interval;
    private final int clearCycles;
    private final boolean clearsWrite;
    private final Markers markers;
    private boolean headJudged;

    DepthCacheStage(Ends<Quad, Quad> ends, SharedParts shared) {
        super(ends, BackEndSettings.DEPTH_CACHE_LATENCY, ends.chip().packets().quads);
        this.shared = shared;
        Part part = ends.part();
        interval = part.interval(BackEndSettings.DEPTH_CACHE_INTERVAL);
        buffers = TestBuffers.of(part, shared);
        allBackEnds = shared.depthClear.join();
        clearCycles = Buffer.flagCycles(ends.chip());
        clearsWrite = Buffer.clearsWrite(ends.chip().config());
        markers = part.markers();
        bounds = shared.bounds;
        if (bounds != null) {
            part.holds(Storage.Kind.HIERARCHICAL_Z, ends.chip().owners().share(), bounds.entryBits());
        }
    }

    TestBuffers buffers() {
        return buffers;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) markers.note(head, ReleasePoint.RASTERIZER);
        if (head.isCommand()) return head.command() instanceof Clear clear ? clear(clear) : passCommand(1);

        Quad quad = head.work;
        if (bounds != null && quad.state.output.usesDepth && !headJudged && bounds.rejects(quad)) {
            counters.addFragments(Count.FRAGMENTS_REJECTED_HIERARCHICAL, quad, quad.mask);
            quad.mask = 0;
            // A shape's first quad goes on, empty, to take its planes out of the FIFO beside this one.
            if (!head.first) return drop(interval);
        }
        Activity stall = quad.mask == 0 ? null : claim(head);
        headJudged = stall != null;
        return stall != null ? stall : unit.issue(input.pop(), interval);
    }

    /** Null once the quad has all that it needs. */
    private @Nullable Activity claim(Packet<Quad> packet) {
        Quad quad = packet.work;
        if (quad.state.output.usesDepth && !packet.holdsDepth) {
            packet.holdsDepth = buffers.depth().claim(quad, true, packet.depthClaim);
            if (!packet.holdsDepth) return buffers.depth().stall();
        }
        if (!quad.state.output.usesStencil) return null;
        packet.holdsStencil = buffers.usedStencil().claim(quad, true, packet.stencilClaim);
        return packet.holdsStencil ? null : buffers.usedStencil().stall();
    }

    private Activity clear(Clear clear) {
        List<SampleStore> cleared = buffers.clearedBy(clear);
        if (cleared.isEmpty()) return passCommand(1);
        if (!cleared.stream().allMatch(SampleStore::isIdle)
                || !allBackEnds.cross(() -> shared.clearDepthAndStencil(clear))) return Activity.HAZARD;
        cleared.forEach(store -> store.cleared(clearsWrite));
        return passCommand(clearCycles);
    }
}
