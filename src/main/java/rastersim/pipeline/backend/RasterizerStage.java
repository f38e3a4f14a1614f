package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.raster.Rasterizer;
import rastersim.memory.Cache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Loads a shape and walks it step by step, stopping wherever its output is full. */
public final class RasterizerStage extends PipelineStage<Shape, Quad> {
    private final Rasterizer rasterizer;
    private final FifoWriter<AttributePlanes> planes;
    private final @Nullable Cache binRecords;
    private final int interval;
    private final int lanes;
    private final Pool<AttributePlanes> sparePlanes;
    private Packet<Shape> loaded;
    private Packet<Quad> next;
    private boolean walking;
    private boolean planesSent;

    public RasterizerStage(Ends<Shape, Quad> ends, FifoWriter<AttributePlanes> planes, @Nullable Cache binRecords) {
        super(ends, BackEndSettings.RASTERIZER_LATENCY, ends.chip().packets().quads);
        this.planes = planes;
        this.binRecords = binRecords;
        Chip chip = ends.chip();
        sparePlanes = chip.packets().planes;
        loaded = chip.packets().shapes.take();
        next = packets.take();
        rasterizer = new Rasterizer(
                chip.get(BackEndSettings.TRAVERSAL),
                chip.get(BackEndSettings.LINES),
                chip.tiles().side(),
                chip.target().samples(),
                chip.precision());
        // More lanes are the way to a faster walk only once the interval is 1.
        if (chip.get(BackEndSettings.RASTERIZER_INTERVAL) == 1) ends.part().lanes(BackEndSettings.RASTERIZER_LANES);
        interval = ends.part().interval(BackEndSettings.RASTERIZER_INTERVAL);
        lanes = ends.part().lanes(BackEndSettings.RASTERIZER_LANES);
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (walking) return !planesSent && !planes.awaitRoom() ? Activity.BLOCKED : walk();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (binRecords != null) {
            if (!binRecords.hasArrived(head.claim)) return Activity.MEMORY;
            binRecords.release(head.claim);
        }
        loaded = input.pop();
        rasterizer.start(loaded.work, loaded.work.box);
        walking = !rasterizer.isDone();
        planesSent = false;
        counters.add(Count.PRIMITIVES_RASTERIZED, 1, loaded.work);
        if (!walking) loaded.recycle();
        return unit.occupy(interval);
    }

    private Activity walk() {
        boolean found = false;
        int steps = 0;
        for (; steps < lanes && walking && !found; steps++) {
            found = rasterizer.step(next.work);
            walking = !rasterizer.isDone();
        }
        counters.add(Count.POSITIONS_VISITED, steps, loaded.work);
        Activity activity = found ? send() : unit.occupy(interval);
        if (!walking) loaded.recycle();
        return activity;
    }

    private Activity send() {
        Packet<Quad> packet = next;
        next = packets.take();
        Quad quad = packet.asWork();
        packet.lastPass = loaded.lastPass;
        packet.first = !planesSent;
        if (!planesSent) {
            AttributePlanes copy = sparePlanes.take();
            copy.set(loaded.work.attributes);
            planes.push(copy);
            planesSent = true;
        }
        counters.add(Count.QUADS_RASTERIZED, 1, quad);
        counters.addFragments(Count.FRAGMENTS_RASTERIZED, quad, quad.mask);
        return unit.issue(packet, interval);
    }
}
