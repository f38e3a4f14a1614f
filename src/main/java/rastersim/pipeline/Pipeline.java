package rastersim.pipeline;

import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.command.CommandStream;
import rastersim.config.BackEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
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
        Fifo<Packet<IndexedPrimitive>> toFetch = chip.fifo(GeometrySettings.FETCH_FIFO, formats.corners(false));
        Fifo<Packet<IndexedPrimitive>> toVertex = chip.fifo(GeometrySettings.VERTEX_FIFO, formats.corners(true));
        Fifo<Packet<Primitive>> toClipper = chip.fifo(GeometrySettings.CLIPPER_FIFO, formats.primitives(false));
        Fifo<Packet<Primitive>> toSetup = chip.fifo(GeometrySettings.SETUP_FIFO, formats.primitives(true));
        Fifo<Packet<Shape>> fromSetup = chip.fifo(
                bins == null ? BackEndSettings.RASTERIZER_FIFO : GeometrySettings.BINNER_FIFO, formats.shapes());
        Fifo<Packet<Shape>> toRasterizer =
                bins == null ? fromSetup : chip.fifo(BackEndSettings.RASTERIZER_FIFO, formats.shapes());
        Fifo<Packet<Quad>> toDepthCache = quads(BackEndSettings.DEPTH_CACHE_FIFO, formats);
        Fifo<Packet<Quad>> toEarlyZ = quads(BackEndSettings.EARLY_Z_FIFO, formats);
        Fifo<AttributePlanes> planesToEarlyZ = chip.fifo(BackEndSettings.EARLY_Z_PLANES_FIFO, formats.planes());
        Fifo<Packet<Quad>> toFragment = quads(BackEndSettings.FRAGMENT_FIFO, formats);
        Fifo<AttributePlanes> planesToFragment = chip.fifo(BackEndSettings.FRAGMENT_PLANES_FIFO, formats.planes());
        Fifo<Packet<Quad>> toTexture = quads(BackEndSettings.TEXTURE_FIFO, formats);
        Fifo<Packet<Quad>> toColorCache = quads(BackEndSettings.COLOR_CACHE_FIFO, formats);
        Fifo<Packet<Quad>> toRop = quads(BackEndSettings.ROP_FIFO, formats);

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

    private Fifo<Packet<Quad>> quads(Setting<Integer> name, ItemFormats formats) {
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
