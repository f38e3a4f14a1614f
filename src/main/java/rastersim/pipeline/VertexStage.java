package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.datapath.vertex.VertexShader;
import rastersim.memory.Cache;

/** Waits for a primitive's vertex data, transforms and lights the vertices that it does not hold, and assembles it. */
final class VertexStage extends PipelineStage<IndexedPrimitive, Primitive> {
    private final Cache cache;
    private final VertexShader shader;
    private final Vertex[] slots;
    private final int interval;

    VertexStage(Chip chip, Fifo<Packet<IndexedPrimitive>> input, Fifo<Packet<Primitive>> output, Cache cache) {
        super(StageName.VERTEX, chip, GeometrySettings.VERTEX_LATENCY, input, output);
        this.cache = cache;
        shader = new VertexShader(chip.precision(), chip.saturations());
        slots = Vertex.array(VertexReuse.slots(chip.config()));
        interval = chip.get(GeometrySettings.VERTEX_INTERVAL);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<IndexedPrimitive> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (!cache.hasArrived(head.claim)) return Activity.MEMORY;
        cache.release(head.claim);

        IndexedPrimitive corners = input.pop().work;
        assemble(corners, unit.slot().asWork());
        int transformed = Integer.bitCount(corners.missing);
        counters.add(Count.VERTICES_TRANSFORMED, transformed, corners);
        counters.add(Count.VERTICES_REUSED, corners.count - transformed, corners);
        return unit.issue(Math.max(1, transformed * corners.state.vertex.passes * interval));
    }

    private void assemble(IndexedPrimitive corners, Primitive primitive) {
        primitive.comeFrom(corners);
        primitive.corners = corners.count;
        for (int corner = 0; corner < corners.count; corner++) {
            Vertex slot = slots[corners.slot[corner]];
            if ((corners.missing >> corner & 1) != 0) shader.shade(corners, corners.index[corner], slot);
            primitive.vertices[corner].set(slot);
        }
        primitive.applyShadeModel();
    }
}
