package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.datapath.Shape;
import rastersim.datapath.layout.QuadLayout;
import rastersim.memory.store.Cache;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Wire;

/** The wiring of one copy of the stages from the rasterizer on. */
public final class BackEnd {
    private final TestBuffers tested;
    private final SampleStore color;

    /** The records are those of the binner, if the shapes come straight from it. */
    public BackEnd(Board board, int number, Wire<Packet<Shape>> shapes, @Nullable Cache records, SharedParts shared) {
        Config config = board.chip().config();
        QuadFormats formats = new QuadFormats(config);
        var toDepthCache = board.wire(BackEndSettings.DEPTH_CACHE_FIFO, formats.rasterized(), number);
        var toEarlyZ = board.wire(BackEndSettings.EARLY_Z_FIFO, formats.quads(QuadLayout.Form.RASTERIZED), number);
        var planesToEarlyZ = board.wire(BackEndSettings.EARLY_Z_PLANES_FIFO, formats.planes(), number);
        var toFragment = board.wire(BackEndSettings.FRAGMENT_FIFO, formats.quads(QuadLayout.Form.RASTERIZED), number);
        var planesToFragment = board.wire(BackEndSettings.FRAGMENT_PLANES_FIFO, formats.planes(), number);
        var back = FragmentStage.hasLoop(config)
                ? board.wire(BackEndSettings.FRAGMENT_RETURN_FIFO, formats.quads(QuadLayout.Form.TEXELS), number)
                : null;
        var toTexture = board.wire(BackEndSettings.TEXTURE_FIFO, formats.quads(QuadLayout.Form.REQUESTS), number);
        var toColorCache = board.wire(BackEndSettings.COLOR_CACHE_FIFO, formats.quads(QuadLayout.Form.SHADED), number);
        var toRop = board.wire(BackEndSettings.ROP_FIFO, formats.placed(), number);

        board.add(
                "rasterizer",
                number,
                part -> new RasterizerStage(
                        part.between(shapes, toDepthCache), part.writes(planesToEarlyZ), records, shared));
        tested = board.add(
                        "depth_cache",
                        number,
                        part -> new DepthCacheStage(part.between(toDepthCache, toEarlyZ), shared))
                .buffers();
        board.add(
                "early_z",
                number,
                part -> new EarlyZStage(
                        part.between(toEarlyZ, toFragment),
                        part.reads(planesToEarlyZ),
                        part.writes(planesToFragment),
                        tested));
        FragmentStage fragment = board.add(
                "fragment",
                number,
                part -> new FragmentStage(
                        part.between(toFragment, toTexture),
                        part.reads(planesToFragment),
                        back == null ? null : part.reads(back),
                        shared));
        board.add(
                "texture",
                number,
                part -> new TextureStage(
                        part.between(toTexture, toColorCache),
                        fragment.texels(),
                        back == null ? null : part.writes(back)));
        color = board.add("color_cache", number, part -> new ColorCacheStage(part.between(toColorCache, toRop), shared))
                .store();
        board.add("rop", number, part -> new RopStage(part, part.reads(toRop), color, tested, shared));
    }

    /** Forgets the last frame's tiles, without writing them back. The new ones are in memory, or flagged as cleared. */
    public void startFrame(boolean inMemory) {
        color.cleared(inMemory);
        tested.all().forEach(store -> store.cleared(inMemory));
    }
}
