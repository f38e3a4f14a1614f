package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;
import rastersim.memory.TileCache;

/** Claims each quad's colour tile ahead of the ROP, and clears colour. */
final class ColorCacheStage extends PipelineStage<Quad, Quad> {
    private final TileCache cache;
    private final Framebuffer target;
    private final int interval;

    ColorCacheStage(Chip chip, Fifo<Packet<Quad>> input, Fifo<Packet<Quad>> output, TileCache cache) {
        super(StageName.COLOR_CACHE, chip, BackEndSettings.COLOR_CACHE_LATENCY, input, output);
        this.cache = cache;
        target = chip.target();
        interval = chip.get(BackEndSettings.COLOR_CACHE_INTERVAL);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return head.command instanceof Clear clear ? clear(clear) : passCommand(1);
        Quad quad = head.work;
        if (quad.mask != 0 && !cache.claim(quad.x, quad.y, head.claim)) return cache.stall();
        unit.adopt(input);
        return unit.issue(interval);
    }

    private Activity clear(Clear clear) {
        if (!clear.clearsColor()) return drop(1);
        if (!cache.isIdle()) return Activity.HAZARD;
        target.clearColor(clear.color());
        return drop(cache.clear());
    }
}
