package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Shape;
import rastersim.memory.Cache;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Wire;

/** The wiring of one copy of the stages from the rasterizer on. */
public final class BackEnd {
    private final DepthCacheStage depthCache;
    private final ColorCacheStage colorCache;

    /** The records are those of the binner, if the shapes come straight from it. */
    public BackEnd(Board board, int number, Wire<Packet<Shape>> shapes, @Nullable Cache records) {
        QuadFormats formats = new QuadFormats(board.chip().config());
        var toDepthCache = board.wire(BackEndSettings.DEPTH_CACHE_FIFO, formats.rasterized(), number);
        var toEarlyZ = board.wire(BackEndSettings.EARLY_Z_FIFO, formats.lookedUp(), number);
        var planesToEarlyZ = board.wire(BackEndSettings.EARLY_Z_PLANES_FIFO, formats.planes(), number);
        var toFragment = board.wire(BackEndSettings.FRAGMENT_FIFO, formats.lookedUp(), number);
        var planesToFragment = board.wire(BackEndSettings.FRAGMENT_PLANES_FIFO, formats.planes(), number);
        var toTexture = board.wire(BackEndSettings.TEXTURE_FIFO, formats.shaded(), number);
        var toColorCache = board.wire(BackEndSettings.COLOR_CACHE_FIFO, formats.shaded(), number);
        var toRop = board.wire(BackEndSettings.ROP_FIFO, formats.shaded(), number);

        board.add(
                "rasterizer",
                number,
                part -> new RasterizerStage(part.between(shapes, toDepthCache), part.writes(planesToEarlyZ), records));
        depthCache =
                board.add("depth_cache", number, part -> new DepthCacheStage(part.between(toDepthCache, toEarlyZ)));
        board.add(
                "early_z",
                number,
                part -> new EarlyZStage(
                        part.between(toEarlyZ, toFragment),
                        part.reads(planesToEarlyZ),
                        part.writes(planesToFragment),
                        depthCache.cache()));
        FragmentStage fragment = board.add(
                "fragment",
                number,
                part -> new FragmentStage(part.between(toFragment, toTexture), part.reads(planesToFragment)));
        board.add("texture", number, part -> new TextureStage(part.between(toTexture, toColorCache), fragment.cache()));
        colorCache = board.add("color_cache", number, part -> new ColorCacheStage(part.between(toColorCache, toRop)));
        board.add(
                "rop",
                number,
                part -> new RopStage(part, part.reads(toRop), colorCache.cache(), depthCache.cache(), board.memory()));
    }

    public void startFrame() {
        colorCache.cache().clear();
        depthCache.startFrame();
    }
}
