package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.memory.Cache;

/** Holds a quad until its texels are in the cache, and takes the time to filter them. */
final class TextureStage extends PipelineStage<Quad, Quad> {
    private final Cache cache;
    private final Lanes lanes;

    TextureStage(Chip chip, Fifo<Packet<Quad>> input, Fifo<Packet<Quad>> output, Cache cache) {
        super(StageName.TEXTURE, chip, BackEndSettings.TEXTURE_LATENCY, input, output);
        this.cache = cache;
        lanes = new Lanes(chip.get(BackEndSettings.TEXTURE_LANES));
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (!cache.hasArrived(head.claim)) return Activity.MEMORY;
        cache.release(head.claim);

        int cycles = lanes.cycles(head.work.textureSamples);
        // A discarded quad that holds a depth tile goes on, empty, for the ROP to release that in its turn.
        if (head.work.mask == 0 && !head.holdsDepth) return drop(cycles);
        unit.adopt(input);
        return unit.issue(cycles);
    }
}
