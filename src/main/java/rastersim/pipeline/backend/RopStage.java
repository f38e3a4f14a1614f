package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.FifoReader;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.datapath.output.Blender;
import rastersim.memory.MemoryPort;
import rastersim.memory.TileCache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.count.PixelCounts;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;

/** Tests depth where that had to wait for shading, blends and writes colour, and flushes the cache at a frame's end. */
final class RopStage extends Stage {
    private final Clock clock;
    private final FifoReader<Packet<Quad>> input;
    private final MemoryPort port;
    private final TileCache cache;
    private final DepthAccess depth;
    private final Blender blender;
    private final Counters counters;
    private final PixelCounts pixels;
    private final Timer entry;
    private final Lanes lanes;
    private final int latency;
    private boolean flushing;
    private long quadsWritten;

    RopStage(Part part, FifoReader<Packet<Quad>> input, TileCache cache, TileCache depthCache, MemoryPort port) {
        super(part.name());
        this.input = input;
        this.cache = cache;
        this.port = port;
        Chip chip = part.chip();
        clock = chip.clock();
        depth = new DepthAccess(chip, depthCache);
        blender = new Blender(chip.target(), chip.precision());
        counters = chip.counters();
        pixels = chip.pixels();
        entry = new Timer(clock);
        lanes = new Lanes(part.lanes(BackEndSettings.ROP_LANES));
        latency = part.latency(BackEndSettings.ROP_LATENCY);
    }

    @Override
    protected Activity tick() {
        if (entry.isRunning()) return Activity.BUSY;
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return endFrame();
        Quad quad = head.work;
        boolean holdsColor = quad.mask != 0;
        if (head.holdsDepth && !depth.hasArrived(head)) return Activity.MEMORY;
        if (holdsColor && !cache.hasArrived(head.claim)) return Activity.MEMORY;

        int operations = 1 + (head.holdsDepth ? 1 : 0) + (quad.state.output.blends ? 1 : 0);
        if (head.holdsDepth) depth.test(head, Count.FRAGMENTS_REJECTED_LATE);
        if (quad.mask != 0) write(head);
        if (holdsColor) cache.release(head.claim);
        input.pop().recycle();
        return occupy(lanes.cycles(operations));
    }

    private void write(Packet<Quad> packet) {
        Quad quad = packet.work;
        blender.write(quad);
        cache.markDirty(packet.claim);
        if (packet.lastPass) cache.markComplete(packet.claim);
        quadsWritten++;
        counters.addFragments(Count.FRAGMENTS_WRITTEN, quad, quad.mask);
        counters.add(Count.FRAGMENTS_TRANSPARENT, Integer.bitCount(Blender.transparent(quad)), quad);
        counters.add(Count.PIXELS_COVERED, pixels.write(quad), quad);
    }

    /** Lets the last quad land, asks for a transfer a cycle, and waits for all of them. */
    private Activity endFrame() {
        if (!flushing) {
            flushing = true;
            return occupy(latency);
        }
        if (cache.needsFlush()) return cache.flushNext() ? occupy(1) : Activity.MEMORY;
        if (!port.isDrained()) return Activity.MEMORY;
        flushing = false;
        input.pop().recycle();
        clock.stop();
        return occupy(1);
    }

    private Activity occupy(int cycles) {
        entry.start(cycles);
        return Activity.BUSY;
    }

    @Override
    protected long itemsIn() {
        return input.meter().pops();
    }

    @Override
    protected long itemsOut() {
        return quadsWritten;
    }
}
