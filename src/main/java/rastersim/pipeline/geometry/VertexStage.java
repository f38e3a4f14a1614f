package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.layout.VertexLayout;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;
import rastersim.pipeline.part.PostTransformCache;
import rastersim.pipeline.part.StateStorage;

/** Waits for a primitive's vertex data, transforms and lights the vertices that it does not hold, and assembles it. */
public final class VertexStage extends PipelineStage<IndexedPrimitive, Primitive> {
    private final Cache cache;
    private final PostTransformCache vertices;
    private final int interval;
    private final int lanes;
    private final int instructionCycles;

    public VertexStage(Ends<IndexedPrimitive, Primitive> ends, Cache cache) {
        super(ends, GeometrySettings.VERTEX_LATENCY, ends.chip().packets().primitives);
        Chip chip = ends.chip();
        this.cache = cache;
        int slots = VertexReuse.slots(chip.config());
        vertices = chip.arithmetic().postTransformCache(chip, slots);
        interval = ends.part().interval(GeometrySettings.VERTEX_INTERVAL);
        lanes = ends.part().lanes(GeometrySettings.VERTEX_LANES);
        instructionCycles = ends.part().interval(GeometrySettings.VERTEX_INSTRUCTION_CYCLES);
        new StateStorage(ends.part()).ofVertexStage();
        ends.part().capacity(GeometrySettings.VERTEX_CACHE_ENTRIES);
        ends.part().holds(Storage.Kind.POST_TRANSFORM_CACHE, slots, new VertexLayout(chip.config()).vertexBits());
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<IndexedPrimitive> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (!cache.hasArrived(head.claim)) return Activity.MEMORY;
        cache.release(head.claim);

        IndexedPrimitive corners = input.pop().work;
        Packet<Primitive> result = packets.take();
        vertices.assemble(corners, result.asWork());
        int transformed = Integer.bitCount(corners.missing);
        counters.add(Count.VERTICES_TRANSFORMED, transformed, corners);
        counters.add(Count.VERTICES_REUSED, corners.count - transformed, corners);
        int cycles = corners.state.vertex.passes * interval + corners.state.vertex.instructions * instructionCycles;
        head.recycle();
        return unit.issue(result, Math.max(1, (lanes == 1 ? transformed : Bits.divideUp(transformed, lanes)) * cycles));
    }
}
