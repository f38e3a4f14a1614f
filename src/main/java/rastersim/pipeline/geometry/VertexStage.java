package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.clock.path.Tally;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Primitive;
import rastersim.datapath.layout.VertexLayout;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Cost;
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
    private final Cost pass;
    private final int lanes;
    private final Cost instruction;
    private final Tally turns;

    public VertexStage(Ends<IndexedPrimitive, Primitive> ends, Cache cache) {
        super(ends, GeometrySettings.VERTEX_LATENCY, ends.chip().packets().primitives);
        Chip chip = ends.chip();
        this.cache = cache;
        int slots = VertexReuse.slots(chip.config());
        vertices = chip.arithmetic().postTransformCache(chip, slots);
        pass = new Cost(ends.part(), GeometrySettings.VERTEX_INTERVAL);
        lanes = ends.part().lanes(GeometrySettings.VERTEX_LANES);
        instruction = new Cost(ends.part(), GeometrySettings.VERTEX_INSTRUCTION_CYCLES);
        turns = ends.part().tally(GeometrySettings.VERTEX_LANES);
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
        int cycles = cycles(corners.state, transformed);
        head.recycle();
        return unit.issue(result, Math.max(1, cycles));
    }

    /** The lanes take the vertices in turns. */
    private int cycles(DrawState state, int vertices) {
        int count = lanes == 1 ? vertices : Bits.divideUp(vertices, lanes);
        int cycles = pass.pay(count * state.vertex.passes) + instruction.pay(count * state.vertex.instructions);
        // Of two or three turns, twice the lanes would save one.
        if (count > 1) turns.addSpare(count == 2 ? cycles / 2 : cycles / 3);
        return cycles;
    }
}
