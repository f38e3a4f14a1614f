package rastersim.pipeline.backend;

import java.util.List;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClearMethod;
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
import rastersim.datapath.DrawState;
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

    /** Those that a design has. */
    public static List<Buffer> all(Config config) {
        return config.get(FragmentSettings.STENCIL) ? List.of(COLOR, DEPTH, STENCIL) : List.of(COLOR, DEPTH);
    }

    public boolean isUsedBy(DrawState draw) {
        return switch (region) {
            case DEPTH -> draw.output.usesDepth;
            case STENCIL -> draw.output.usesStencil;
            default -> true;
        };
    }

    public boolean isClearedBy(Clear clear) {
        return switch (region) {
            case DEPTH -> clear.clearsDepth();
            case STENCIL -> clear.clearsStencil();
            default -> clear.clearsColor();
        };
    }

    /** Whether a clear is written by the transfer stage, so that there are no flags. */
    public static boolean clearsWrite(Config config) {
        return config.get(FramebufferSettings.CLEAR) == ClearMethod.WRITE;
    }

    /** What a clear takes in the stage that looks the buffer up. */
    static int flagCycles(Chip chip) {
        return clearsWrite(chip.config()) ? 1 : Bits.divideUp(chip.owners().share(), FLAGS_PER_CYCLE);
    }

    /** A flag says whether a tile is cleared; in a cache of several samples, a second whether it is resolved. */
    private static void holdFlags(Part part, boolean resolves) {
        int flags = (clearsWrite(part.chip().config()) ? 0 : 1) + (resolves ? 1 : 0);
        part.holds(
                Storage.Kind.CLEAR_FLAGS,
                Bits.divideUp(part.chip().owners().share(), FLAGS_PER_CYCLE),
                FLAGS_PER_CYCLE * flags);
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
        holdFlags(part, samples > 1);
        TileCache cache = new TileCache(
                chip.clock(),
                part.connect(queue, layout.ofTiles()),
                shape,
                new TileCache.Contents(layout, shared.setKeys, samples),
                part);
        shared.add(region, cache);
        return part.sized(cache, cacheBytes);
    }

    private SampleStore onChip(Part part) {
        Chip chip = part.chip();
        int room = chip.get(FramebufferSettings.CHIP_PIXELS);
        // A back end that may be given any tile needs room for all.
        int sharers = chip.owners().isDynamic() ? 1 : chip.owners().backEnds();
        long samples = room > 0
                ? Bits.divideUp(room, sharers)
                : (long) chip.owners().share()
                        * chip.tiles().side()
                        * chip.tiles().side();
        holdFlags(part, false);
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
        int pending = part.capacity(FramebufferSettings.PENDING);
        return part.sized(
                new UncachedBuffer(chip.clock(), reads, writes, access, pending, part), FramebufferSettings.PENDING);
    }
}
