package rastersim.pipeline;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.FifoWriter;
import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.raster.Rasterizer;
import rastersim.memory.Cache;

/** Loads a shape and walks it step by step, stopping wherever its output is full. */
final class RasterizerStage extends PipelineStage<Shape, Quad> {
    private final Rasterizer rasterizer;
    private final FifoWriter<AttributePlanes> planes;
    private final @Nullable Cache binRecords;
    private final int interval;
    private final int lanes;
    private Packet<Shape> loaded = new Packet<>(new Shape());
    private boolean walking;
    private boolean planesSent;

    RasterizerStage(
            Chip chip,
            Fifo<Packet<Shape>> input,
            Fifo<Packet<Quad>> output,
            Fifo<AttributePlanes> planes,
            @Nullable Cache binRecords) {
        super(StageName.RASTERIZER, chip, BackEndSettings.RASTERIZER_LATENCY, input, output);
        this.planes = planes.writer();
        this.binRecords = binRecords;
        rasterizer = new Rasterizer(
                chip.get(BackEndSettings.TRAVERSAL),
                chip.get(BackEndSettings.LINES),
                chip.tiles().side(),
                chip.target().samples(),
                chip.precision());
        interval = chip.get(BackEndSettings.RASTERIZER_INTERVAL);
        lanes = chip.get(BackEndSettings.RASTERIZER_LANES);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (walking) return !planesSent && planes.isFull() ? Activity.BLOCKED : walk();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (binRecords != null) {
            if (!binRecords.hasArrived(head.claim)) return Activity.MEMORY;
            binRecords.release(head.claim);
        }
        loaded = input.take(loaded);
        rasterizer.start(loaded.work, loaded.work.box);
        walking = !rasterizer.isDone();
        planesSent = false;
        counters.add(Count.PRIMITIVES_RASTERIZED, 1, loaded.work);
        return unit.occupy(interval);
    }

    private Activity walk() {
        Packet<Quad> packet = unit.slot();
        boolean found = false;
        int steps = 0;
        for (; steps < lanes && walking && !found; steps++) {
            found = rasterizer.step(packet.work);
            walking = !rasterizer.isDone();
        }
        counters.add(Count.POSITIONS_VISITED, steps, loaded.work);
        if (!found) return unit.occupy(interval);

        Quad quad = packet.asWork();
        packet.lastPass = loaded.lastPass;
        packet.first = !planesSent;
        if (!planesSent) {
            planes.slot().set(loaded.work.attributes);
            planes.push();
            planesSent = true;
        }
        counters.add(Count.QUADS_RASTERIZED, 1, quad);
        counters.addFragments(Count.FRAGMENTS_RASTERIZED, quad, quad.mask);
        return unit.issue(interval);
    }

    @Override
    public long oldestHeld() {
        return walking ? loaded.work.primitive : NONE;
    }
}
