package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.memory.Cache;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Holds a quad until its texels are in the cache, and takes the time to filter them. */
final class TextureStage extends PipelineStage<Quad, Quad> {
    private final Cache cache;
    private final Lanes lanes;

    TextureStage(Ends<Quad, Quad> ends, Cache cache) {
        super(ends, BackEndSettings.TEXTURE_LATENCY, ends.chip().packets().quads);
        this.cache = cache;
        lanes = new Lanes(ends.part().lanes(BackEndSettings.TEXTURE_LANES));
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (!cache.hasArrived(head.claim)) return Activity.MEMORY;
        cache.release(head.claim);

        int cycles = lanes.cycles(head.work.textureSamples);
        // A discarded quad that holds a depth tile goes on, empty, for the ROP to release that in its turn.
        if (head.work.mask == 0 && !head.holdsDepth) return drop(cycles);
        return unit.issue(input.pop(), cycles);
    }
}
