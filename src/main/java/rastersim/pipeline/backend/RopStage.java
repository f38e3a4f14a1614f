package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.datapath.output.Blender;
import rastersim.memory.Storage;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.count.PixelCounts;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.FrameEnd;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;

/** Tests depth where that had to wait for shading, blends and writes colour, and flushes the cache at a frame's end. */
final class RopStage extends Stage {
    private final FifoReader<Packet<Quad>> input;
    private final SampleStore color;
    private final DepthAccess depth;
    private final RecentWrites recent;
    private final Blender blender;
    private final Counters counters;
    private final PixelCounts pixels;
    private final FrameEnd frameEnd;
    private final Timer entry;
    private final Lanes lanes;
    private final int latency;
    private boolean flushing;
    private long quadsWritten;

    RopStage(Part part, FifoReader<Packet<Quad>> input, SampleStore color, SampleStore depthStore) {
        super(part.name());
        this.input = input;
        this.color = color;
        Chip chip = part.chip();
        depth = new DepthAccess(chip, depthStore);
        blender = new Blender(chip.target(), chip.precision());
        counters = chip.counters();
        pixels = chip.pixels();
        frameEnd = chip.frameEnd().join();
        entry = new Timer(chip.clock());
        lanes = new Lanes(part, BackEndSettings.ROP_LANES);
        latency = part.latency(BackEndSettings.ROP_LATENCY);
        part.holds(Storage.Kind.PIPELINE, latency, input.meter().format().widthBits());
        recent = new RecentWrites(
                part, latency, Buffer.COLOR.sampleBits(chip.config()) + Buffer.DEPTH.sampleBits(chip.config()));
    }

    @Override
    protected Activity tick() {
        if (entry.isRunning()) return Activity.BUSY;
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return endFrame();
        Quad quad = head.work;
        boolean blends = quad.state.output.readsColor;
        if (head.holdsDepth && !depth.hasArrived(head)) return Activity.MEMORY;
        if (head.holdsColor && !color.hasArrived(head.claim)) return Activity.MEMORY;
        if ((head.holdsDepth || blends) && recent.holdUp(quad)) return Activity.HAZARD;
        int cycles = lanes.cycles(1 + (head.holdsDepth ? 1 : 0) + (blends ? 1 : 0));
        int tested = head.holdsDepth ? depth.test(head, Count.FRAGMENTS_REJECTED_LATE) : 0;
        if (quad.mask != 0) write(head);
        if (head.holdsColor) color.release(head.claim);
        recent.add(quad, tested | quad.mask, cycles);
        input.pop().recycle();
        return occupy(cycles);
    }

    private void write(Packet<Quad> packet) {
        Quad quad = packet.work;
        if (packet.holdsColor) {
            blender.write(quad);
            color.written(quad, quad.mask, packet.claim, packet.lastPass);
        }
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
        if (color.needsFlush()) return color.flushNext() ? occupy(1) : Activity.MEMORY;
        if (!color.isDrained() || !depth.isDrained()) return Activity.MEMORY;
        flushing = false;
        input.pop().recycle();
        frameEnd.arrive();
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
