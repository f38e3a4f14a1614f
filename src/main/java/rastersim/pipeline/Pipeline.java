package rastersim.pipeline;

import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.command.CommandStream;
import rastersim.config.FifoName;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.memory.Cache;

/** The wiring: every stage, and the FIFO in front of it. */
final class Pipeline {
    private final Chip chip;
    private final Caches caches;
    private final CommandStage command;
    private final DepthCacheStage depthCache;

    Pipeline(Chip chip, Caches caches, CommandStream commands) {
        this.chip = chip;
        this.caches = caches;
        ItemFormats formats = new ItemFormats(chip.config());
        Cache bins = caches.bins();
        Fifo<Packet<Corners>> toFetch = chip.fifo(FifoName.FETCH, formats.corners(false));
        Fifo<Packet<Corners>> toVertex = chip.fifo(FifoName.VERTEX, formats.corners(true));
        Fifo<Packet<Primitive>> toClipper = chip.fifo(FifoName.CLIPPER, formats.primitives(false));
        Fifo<Packet<Primitive>> toSetup = chip.fifo(FifoName.SETUP, formats.primitives(true));
        Fifo<Packet<Shape>> fromSetup =
                chip.fifo(bins == null ? FifoName.RASTERIZER : FifoName.BINNER, formats.shapes());
        Fifo<Packet<Shape>> toRasterizer = bins == null ? fromSetup : chip.fifo(FifoName.RASTERIZER, formats.shapes());
        Fifo<Packet<Quad>> toDepthCache = quads(FifoName.DEPTH_CACHE, formats);
        Fifo<Packet<Quad>> toEarlyZ = quads(FifoName.EARLY_Z, formats);
        Fifo<AttributePlanes> planesToEarlyZ = chip.fifo(FifoName.EARLY_Z_PLANES, formats.planes());
        Fifo<Packet<Quad>> toFragment = quads(FifoName.FRAGMENT, formats);
        Fifo<AttributePlanes> planesToFragment = chip.fifo(FifoName.FRAGMENT_PLANES, formats.planes());
        Fifo<Packet<Quad>> toTexture = quads(FifoName.TEXTURE, formats);
        Fifo<Packet<Quad>> toColorCache = quads(FifoName.COLOR_CACHE, formats);
        Fifo<Packet<Quad>> toRop = quads(FifoName.ROP, formats);

        command = new CommandStage(chip, commands, toFetch, caches.index());
        depthCache = new DepthCacheStage(chip, toDepthCache, toEarlyZ, caches.depth());
        Clock clock = chip.clock();
        clock.add(command);
        clock.add(new FetchStage(chip, toFetch, toVertex, caches));
        clock.add(new VertexStage(chip, toVertex, toClipper, caches.vertex()));
        clock.add(new ClipperStage(chip, toClipper, toSetup));
        clock.add(new SetupStage(chip, toSetup, fromSetup));
        if (bins != null) clock.add(new BinnerStage(chip, fromSetup, toRasterizer, bins));
        clock.add(new RasterizerStage(chip, toRasterizer, toDepthCache, planesToEarlyZ, bins));
        clock.add(depthCache);
        clock.add(new EarlyZStage(chip, toEarlyZ, toFragment, planesToEarlyZ, planesToFragment, caches.depth()));
        clock.add(new FragmentStage(chip, toFragment, toTexture, planesToFragment, caches.texture()));
        clock.add(new TextureStage(chip, toTexture, toColorCache, caches.texture()));
        clock.add(new ColorCacheStage(chip, toColorCache, toRop, caches.color()));
        clock.add(new RopStage(chip, toRop, caches));
        clock.add(caches.port());
    }

    private Fifo<Packet<Quad>> quads(FifoName name, ItemFormats formats) {
        return chip.fifo(name, formats.quads(name));
    }

    /** Between frames, with the pipeline empty: every tile counts as cleared, at no cost. */
    void startFrame() {
        chip.target().startFrame();
        chip.pixels().startFrame();
        caches.color().clear();
        depthCache.startFrame();
        command.startFrame();
        chip.clock().wakeAll();
    }
}
