package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.config.Settings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.memory.TileCache;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/** Claims each quad's colour tile ahead of the ROP, and clears colour. */
public final class ColorCacheStage extends PipelineStage<Quad, Quad> {
    private final TileCache cache;
    private final Framebuffer target;
    private final int interval;

    ColorCacheStage(Ends<Quad, Quad> ends) {
        super(ends, BackEndSettings.COLOR_CACHE_LATENCY, ends.chip().packets().quads);
        Part part = ends.part();
        Chip chip = ends.chip();
        cache = part.holds(new TileCache(
                chip.clock(),
                part.connect("color", MemorySettings.MEMORY_COLOR_FIFO),
                chip.tiles(),
                new TileCache.Capacity(
                        part.capacity(BackEndSettings.COLOR_CACHE_BYTES),
                        tileBytes(chip.config()),
                        part.capacity(BackEndSettings.COLOR_CACHE_WAYS),
                        chip.get(Settings.SAMPLES))));
        target = chip.target();
        interval = part.interval(BackEndSettings.COLOR_CACHE_INTERVAL);
    }

    public static int tileBytes(Config config) {
        int side = config.get(Settings.TILE_SIZE);
        return side * side * new Precision(config).colorBits() / Byte.SIZE;
    }

    TileCache cache() {
        return cache;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return head.command() instanceof Clear clear ? clear(clear) : passCommand(1);
        Quad quad = head.work;
        if (quad.mask != 0 && !cache.claim(quad.x, quad.y, head.claim)) return cache.stall();
        return unit.issue(input.pop(), interval);
    }

    private Activity clear(Clear clear) {
        if (!clear.clearsColor()) return drop(1);
        if (!cache.isIdle()) return Activity.HAZARD;
        target.clearColor(clear.color());
        counters.colorCleared();
        return drop(cache.clear());
    }
}
