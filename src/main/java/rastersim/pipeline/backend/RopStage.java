package rastersim.pipeline.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.TextureWrite;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ReleasePoint;
import rastersim.config.FragmentSettings;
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
import rastersim.pipeline.part.Markers;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;

/** Does the tests that had to wait for shading, blends and writes colour, writes to textures, and ends frames. */
final class RopStage extends Stage {
    private final FifoReader<Packet<Quad>> input;
    private final SampleStore color;
    private final DepthAccess depth;

    /** Colour first. */
    private final List<SampleStore> buffers = new ArrayList<>();

    private final @Nullable TextureCopier copier;
    private final RecentWrites recent;
    private final Blender blender;
    private final Counters counters;
    private final PixelCounts pixels;
    private final FrameEnd frameEnd;
    private final Markers markers;
    private final Timer entry;
    private final Lanes lanes;
    private final int latency;
    /** Whether the last quad before the command in hand has been written. */
    private boolean landed;

    private long quadsWritten;

    RopStage(Part part, FifoReader<Packet<Quad>> input, SampleStore color, TestBuffers tested, SharedParts shared) {
        super(part.name());
        this.input = input;
        this.color = color;
        Chip chip = part.chip();
        depth = new DepthAccess(chip, tested);
        buffers.add(color);
        buffers.addAll(tested.all());
        blender = chip.arithmetic().blender(chip);
        counters = chip.counters();
        pixels = chip.pixels();
        frameEnd = chip.frameEnd().join();
        markers = part.markers();
        entry = new Timer(chip.clock());
        copier = chip.get(FragmentSettings.COPY_BLOCKS) == 0 ? null : new TextureCopier(part, shared, entry);
        lanes = new Lanes(part, BackEndSettings.ROP_LANES);
        latency = part.latency(BackEndSettings.ROP_LATENCY);
        part.holds(Storage.Kind.PIPELINE, latency, input.meter().format().widthBits());
        recent = new RecentWrites(
                part, latency, Buffer.COLOR.sampleBits(chip.config()) + TestBuffers.sampleBits(chip.config()));
    }

    @Override
    protected Activity tick() {
        if (entry.isRunning()) return Activity.BUSY;
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return markers.note(head, ReleasePoint.ROP) ? drop() : command(head.command());
        Quad quad = head.work;
        boolean blends = quad.state.output.readsColor;
        boolean tests = head.awaitsTest();
        if (tests && !depth.hasArrived(head)) return Activity.MEMORY;
        if (head.holdsColor && !color.hasArrived(head.claim)) return Activity.MEMORY;
        if ((tests || blends) && recent.holdUp(quad)) return Activity.HAZARD;
        int cycles = lanes.cycles(1 + (tests ? 1 : 0) + (blends ? 1 : 0));
        int tested = tests ? depth.test(head, Count.FRAGMENTS_REJECTED_LATE) : 0;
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

    private Activity command(Command command) {
        if (!landed) {
            landed = true;
            return occupy(latency);
        }
        Activity working = command instanceof TextureWrite write ? writeTexture(write) : endFrame((EndFrame) command);
        if (working != null) return working;
        landed = false;
        return drop();
    }

    private Activity drop() {
        input.pop().recycle();
        return occupy(1);
    }

    private @Nullable Activity writeTexture(TextureWrite write) {
        Activity flushing = write.content() instanceof TextureWrite.FromFrame ? flush(1, false) : null;
        return flushing != null ? flushing : Objects.requireNonNull(copier).step(write);
    }

    private @Nullable Activity endFrame(EndFrame end) {
        Activity flushing = flush(end.keepsBuffers() ? buffers.size() : 1, true);
        if (flushing == null) frameEnd.arrive();
        return flushing;
    }

    /** Asks for a transfer a cycle for the first few buffers. Null once memory has them. */
    private @Nullable Activity flush(int count, boolean endsFrame) {
        for (SampleStore buffer : buffers.subList(0, count)) {
            if (buffer.needsFlush(endsFrame)) return buffer.flushNext() ? occupy(1) : Activity.MEMORY;
        }
        boolean drained = endsFrame ? buffers.stream().allMatch(SampleStore::isDrained) : color.isDrained();
        return drained ? null : Activity.MEMORY;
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
