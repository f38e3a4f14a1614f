package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoWriter;
import rastersim.clock.Parcel;
import rastersim.clock.Pool;
import rastersim.clock.path.Tally;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.Settings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.raster.Coverage;
import rastersim.datapath.raster.Rasterizer;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Markers;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;
import rastersim.pipeline.part.StateStorage;

/**
 * Loads a shape and walks it step by step, stopping wherever its output is full. One of several walks its own tiles.
 */
public final class RasterizerStage extends PipelineStage<Shape, Quad> {
    private enum Phase {
        IDLE,
        OPEN_TILE,
        WALK
    }

    private final Rasterizer rasterizer;
    private final FifoWriter<Parcel<AttributePlanes>> planes;
    private final Pool<Parcel<AttributePlanes>> sparePlanes;
    private final @Nullable Cache binRecords;
    private final @Nullable OwnTiles tiles;
    private final int interval;
    private final int lanes;
    private final Cost division;
    private final Tally searching;
    private final Markers markers;

    /** Whether a shape waits until all before it have been written. */
    private final boolean drains;

    private long markersPassed;
    private Phase phase = Phase.IDLE;
    private Packet<Shape> loaded;
    private Packet<Quad> next;
    private boolean planesSent;

    /** With twice the lanes, the last group of steps would have gone on into the next. */
    private boolean spareGroup;

    /** The records are those of the binner, if the shapes come straight from it. */
    public RasterizerStage(
            Ends<Shape, Quad> ends,
            FifoWriter<Parcel<AttributePlanes>> planes,
            @Nullable Cache binRecords,
            SharedParts shared) {
        super(ends, BackEndSettings.RASTERIZER_LATENCY, ends.chip().packets().quads);
        this.planes = planes;
        this.binRecords = binRecords;
        Part part = ends.part();
        Chip chip = ends.chip();
        sparePlanes = chip.packets().planes;
        loaded = chip.packets().shapes.take();
        next = packets.take();
        tiles = chip.owners().backEnds() == 1 ? null : new OwnTiles(part, shared.tileLoad());
        rasterizer = chip.arithmetic().rasterizer(chip);
        // More lanes are the way to a faster walk only once the interval is 1.
        if (chip.get(BackEndSettings.RASTERIZER_INTERVAL) == 1) part.lanes(BackEndSettings.RASTERIZER_LANES);
        interval = part.interval(BackEndSettings.RASTERIZER_INTERVAL);
        lanes = part.lanes(BackEndSettings.RASTERIZER_LANES);
        division = new Cost(part, BackEndSettings.DIVIDE_CYCLES);
        searching = part.tally(BackEndSettings.RASTERIZER_LANES);
        markers = part.markers();
        drains = chip.get(Settings.HAZARDS) == HazardPolicy.DRAIN;
        part.capacity(Settings.TILE_SIZE);
        new StateStorage(part).ofRasterizer();
        part.holds(Storage.Kind.REGISTERS, 1, input.meter().format().widthBits());
        part.holds(Storage.Kind.REGISTERS, rasterizer.spanRows(), 2 * chip.precision().windowBits);
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (phase == Phase.WALK) return planesSent || planes.awaitRoom() ? walk() : Activity.BLOCKED;
        if (phase == Phase.OPEN_TILE) return open();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.kind() == Packet.Kind.MARKER) markersPassed++;
        if (head.isCommand()) return passCommand(1);
        if (drains && !markers.haveRetired(markersPassed)) return Activity.HAZARD;
        if (binRecords != null) {
            if (!binRecords.hasArrived(head.claim)) return Activity.MEMORY;
            binRecords.release(head.claim);
        }
        loaded = input.pop();
        planesSent = false;
        counters.add(Count.PRIMITIVES_RASTERIZED, 1, loaded.work);
        if (tiles != null) tiles.start(loaded.work.box);
        return open();
    }

    /** Starts the walker on the whole shape, or on its next tile unless an edge rejects that. */
    private Activity open() {
        Box area = tiles == null ? loaded.work.box : tiles.next();
        if (tiles != null && Coverage.of(loaded.work, area) == Coverage.Extent.NONE) {
            endArea(interval);
            return unit.occupy(interval);
        }
        rasterizer.start(loaded.work, area);
        int cycles = interval + (rasterizer.hasDivided() ? division.pay(1) : 0);
        phase = Phase.WALK;
        if (rasterizer.isDone()) endArea(cycles);
        return unit.occupy(cycles);
    }

    private Activity walk() {
        boolean found = step();
        int steps = 1;
        for (; steps < lanes && !found && !rasterizer.isDone(); steps++) found = step();
        boolean done = rasterizer.isDone();
        counters.add(Count.POSITIONS_VISITED, steps, loaded.work);
        spareGroup = !found && !done && !spareGroup;
        if (spareGroup) searching.addSpare(interval);
        Activity activity = found ? send() : unit.occupy(interval);
        if (done) endArea(interval);
        return activity;
    }

    private boolean step() {
        counters.walking(rasterizer);
        return rasterizer.step(next.work);
    }

    private void endArea(int cycles) {
        int strays = rasterizer.takeStrays();
        if (strays > 0) {
            counters.add(Count.FRAGMENTS_RASTERIZED, strays, loaded.work);
            counters.add(Count.FRAGMENTS_OUTSIDE, strays, loaded.work);
        }
        if (tiles != null) tiles.close(cycles);
        phase = tiles != null && tiles.hasNext() ? Phase.OPEN_TILE : Phase.IDLE;
        if (phase == Phase.IDLE) loaded.recycle();
    }

    private Activity send() {
        Packet<Quad> packet = next;
        next = packets.take();
        Quad quad = packet.asWork();
        packet.lastPass = loaded.lastPass;
        packet.first = !planesSent;
        if (!planesSent) {
            Parcel<AttributePlanes> copy = sparePlanes.take();
            rasterizer.copyPlanes(copy.content);
            planes.push(copy);
            planesSent = true;
        }
        counters.add(Count.QUADS_RASTERIZED, 1, quad);
        counters.addFragments(Count.FRAGMENTS_RASTERIZED, quad, quad.mask);
        return unit.issue(packet, interval);
    }
}
