package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.command.Geometry;
import rastersim.config.GeometrySettings;
import rastersim.memory.Address;
import rastersim.memory.Cache;
import rastersim.memory.LineList;

/** Waits for a primitive's indices, looks them up in the post-transform cache, and requests the vertices that miss. */
final class FetchStage extends PipelineStage<IndexedPrimitive, IndexedPrimitive> {
    private final Cache indices;
    private final Cache vertices;

    private final VertexReuse reuse;
    private final int interval;
    private final LineList lines = new LineList();

    FetchStage(Chip chip, Fifo<Packet<IndexedPrimitive>> input, Fifo<Packet<IndexedPrimitive>> output, Caches caches) {
        super(StageName.FETCH, chip, GeometrySettings.FETCH_LATENCY, input, output);
        indices = caches.index();
        vertices = caches.vertex();

        reuse = new VertexReuse(chip.config());
        interval = chip.get(GeometrySettings.FETCH_INTERVAL);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<IndexedPrimitive> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (lines.isEmpty()) {
            if (!indices.hasArrived(head.claim)) return Activity.MEMORY;
            indices.release(head.claim);
            reuse.place(head.work);
            listMissingLines(head.work);
        }
        if (!vertices.claim(lines, head.claim)) return vertices.stall();
        unit.adopt(input);
        return unit.issue(interval);
    }

    private void listMissingLines(IndexedPrimitive corners) {
        Geometry geometry = corners.state.geometry();
        long bytes = corners.state.vertexBytes;
        for (int left = corners.missing; left != 0; left &= left - 1) {
            long start = corners.index[Integer.numberOfTrailingZeros(left)] * bytes;
            lines.add(Address.of(geometry.id(), start >> Caches.LINE_BITS));
            lines.add(Address.of(geometry.id(), (start + bytes - 1) >> Caches.LINE_BITS));
        }
    }
}
