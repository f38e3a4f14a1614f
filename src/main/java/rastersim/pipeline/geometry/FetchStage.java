package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.command.Geometry;
import rastersim.config.GeometrySettings;
import rastersim.memory.Address;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.memory.store.LineList;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Waits for a primitive's indices, looks them up in the post-transform cache, and requests the vertices that miss. */
public final class FetchStage extends PipelineStage<IndexedPrimitive, IndexedPrimitive> {
    private final Cache indices;
    private final Cache vertices;

    private final VertexReuse reuse;
    private final int interval;
    private final LineList lines = new LineList();

    public FetchStage(Ends<IndexedPrimitive, IndexedPrimitive> ends, Cache indices) {
        super(ends, GeometrySettings.FETCH_LATENCY, ends.chip().packets().indexed);
        this.indices = indices;
        Part part = ends.part();
        interval = part.interval(GeometrySettings.FETCH_INTERVAL);
        vertices = GeometryCaches.ofVertices(part);
        reuse = new VertexReuse(ends.chip().config());
        // The post-transform cache's tags: an index and a valid bit for each slot, all compared at once.
        part.holds(Storage.Kind.CACHE_TAGS, VertexReuse.slots(ends.chip().config()), Integer.SIZE + 1);
    }

    public Cache vertices() {
        return vertices;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<IndexedPrimitive> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (lines.isEmpty()) {
            if (!indices.hasArrived(head.claim)) return Activity.MEMORY;
            indices.release(head.claim);
            reuse.place(head.work);
            listMissingLines(head.work);
        }
        if (!vertices.claim(lines, head.claim)) return vertices.stall();
        return unit.issue(input.pop(), interval);
    }

    private void listMissingLines(IndexedPrimitive corners) {
        Geometry geometry = corners.state.geometry();
        long bytes = corners.state.vertexBytes;
        for (int left = corners.missing; left != 0; left &= left - 1) {
            long start = corners.index[Integer.numberOfTrailingZeros(left)] * bytes;
            lines.add(Address.of(geometry.id(), start >> GeometryCaches.LINE_BITS));
            lines.add(Address.of(geometry.id(), (start + bytes - 1) >> GeometryCaches.LINE_BITS));
        }
    }
}
