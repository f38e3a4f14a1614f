package rastersim.pipeline.backend;

import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ColorFormat;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.FragmentSettings;
import rastersim.config.FramebufferSettings;
import rastersim.config.MemorySettings;
import rastersim.config.PrecisionSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Framebuffer;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.store.BufferLayout;
import rastersim.memory.store.CacheShape;
import rastersim.memory.store.ChipBuffer;
import rastersim.memory.store.SampleStore;
import rastersim.memory.store.TileCache;
import rastersim.memory.store.UncachedBuffer;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/** The colour, depth or stencil buffer: its settings, and how a back end's way to it is built from them. */
public record Buffer(
        Region region,
        Setting<Residence> residence,
        Setting<Integer> cacheBytes,
        Setting<Integer> ways,
        Setting<Integer> queue,
        Setting<Integer> writeQueue) {
    public static final Buffer COLOR = new Buffer(
            Region.COLOR,
            FramebufferSettings.COLOR,
            BackEndSettings.COLOR_CACHE_BYTES,
            BackEndSettings.COLOR_CACHE_WAYS,
            MemorySettings.MEMORY_COLOR_FIFO,
            MemorySettings.MEMORY_COLOR_WRITE_FIFO);
    public static final Buffer DEPTH = new Buffer(
            Region.DEPTH,
            FramebufferSettings.DEPTH,
            BackEndSettings.DEPTH_CACHE_BYTES,
            BackEndSettings.DEPTH_CACHE_WAYS,
            MemorySettings.MEMORY_DEPTH_FIFO,
            MemorySettings.MEMORY_DEPTH_WRITE_FIFO);

    /** It lies apart from depth, so that only draws that use it move it. Its cache has as many tiles as depth's. */
    public static final Buffer STENCIL = new Buffer(
            Region.STENCIL,
            DEPTH.residence,
            DEPTH.cacheBytes,
            DEPTH.ways,
            MemorySettings.MEMORY_STENCIL_FIFO,
            MemorySettings.MEMORY_STENCIL_WRITE_FIFO);

    /** A fast clear sets this many tiles' flags in a cycle. */
    private static final int FLAGS_PER_CYCLE = 64;

    public int sampleBits(Config config) {
        return switch (region) {
            case DEPTH -> config.get(PrecisionSettings.DEPTH_BITS);
            case STENCIL -> config.get(FragmentSettings.STENCIL) ? Byte.SIZE : 0;
            default -> config.get(PrecisionSettings.COLOR_FORMAT).bits();
        };
    }

    private int cachedTiles(Config config) {
        return config.get(cacheBytes) / (region == Region.STENCIL ? DEPTH : this).tileBytes(config);
    }

    public int tileBytes(Config config) {
        int side = config.get(Settings.TILE_SIZE);
        return side * side * sampleBits(config) / Byte.SIZE;
    }

    public BufferLayout layout(Chip chip) {
        return new BufferLayout(
                region,
                chip.target().samples(),
                chip.tiles(),
                sampleBits(chip.config()),
                chip.get(FramebufferSettings.LAYOUT));
    }

    /** The width of the number by which a quad knows its line or its pending access. */
    int placeBits(Config config) {
        return Bits.toCount(
                switch (config.get(residence)) {
                    case CACHED -> cachedTiles(config);
                    case MEMORY -> config.get(FramebufferSettings.PENDING);
                    case ON_CHIP -> 1;
                });
    }

    static int fastClearCycles(Chip chip) {
        return Bits.divideUp(chip.owners().share(), FLAGS_PER_CYCLE);
    }

    /** Builds the store as a part of the stage that looks it up. */
    SampleStore store(Part part, SharedParts shared) {
        return switch (part.chip().get(residence)) {
            case CACHED -> cache(part, shared);
            case ON_CHIP -> onChip(part);
            case MEMORY -> uncached(part);
        };
    }

    private SampleStore cache(Part part, SharedParts shared) {
        Chip chip = part.chip();
        int samples = region == Region.COLOR ? chip.get(Settings.SAMPLES) : 1;
        BufferLayout layout = layout(chip);
        int tileBytes = tileBytes(chip.config());
        part.capacity(cacheBytes);
        CacheShape shape = new CacheShape(cachedTiles(chip.config()) * tileBytes, tileBytes, part.capacity(ways), 1);
        // A flag says whether a tile is in memory; with several samples, a second whether it is resolved.
        part.holds(Storage.Kind.CLEAR_FLAGS, fastClearCycles(chip), FLAGS_PER_CYCLE * (samples > 1 ? 2 : 1));
        TileCache cache = new TileCache(
                chip.clock(),
                part.connect(queue, layout.ofTiles()),
                shape,
                new TileCache.Contents(layout, shared.setKeys, samples),
                part);
        shared.add(region, cache);
        return cache;
    }

    private SampleStore onChip(Part part) {
        Chip chip = part.chip();
        long samples = (long) chip.owners().share()
                * chip.tiles().side()
                * chip.tiles().side();
        part.holds(Storage.Kind.BUFFER, samples / chip.itemSamples(), chip.itemSamples() * sampleBits(chip.config()));
        return new ChipBuffer(chip.clock(), Domain.spell(region));
    }

    private SampleStore uncached(Part part) {
        Chip chip = part.chip();
        Framebuffer target = chip.target();
        ColorFormat format = chip.get(PrecisionSettings.COLOR_FORMAT);
        BufferLayout layout = layout(chip);
        UncachedBuffer.Access access = new UncachedBuffer.Access(
                layout,
                chip.itemSamples(),
                chip.get(Settings.HAZARDS) == HazardPolicy.FORWARD,
                offset -> Integer.toUnsignedLong(
                        switch (region) {
                            case DEPTH -> target.depth[offset];
                            case STENCIL -> target.stencil[offset] & 0xFF;
                            default -> format.pack(target.color[offset]);
                        }));
        ClientPort reads = part.connect(queue, layout.ofQuads());
        ClientPort writes = part.connect(writeQueue, layout.ofQuads(), access.writeFormat());
        return new UncachedBuffer(
                chip.clock(), reads, writes, access, part.capacity(FramebufferSettings.PENDING), part);
    }
}
