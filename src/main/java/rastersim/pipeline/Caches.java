package rastersim.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Clock;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.PrecisionSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.input.BadInputException;
import rastersim.memory.Cache;
import rastersim.memory.ClientStats;
import rastersim.memory.MemoryPort;
import rastersim.memory.TileCache;

/**
 * The memory port and a cache for each of its clients.
 *
 * @param bins null in immediate mode
 */
record Caches(
        MemoryPort port,
        Cache index,
        Cache vertex,
        @Nullable Cache bins,
        TileCache depth,
        Cache texture,
        TileCache color) {
    /** Of the index and vertex caches. */
    static final int LINE_BITS = 6;

    private static final int LINE_BYTES = 1 << LINE_BITS;

    private static final int WAYS = 4;

    static Caches of(Chip chip) {
        Config config = chip.config();
        Clock clock = chip.clock();
        MemoryPort port = new MemoryPort(StageName.MEMORY.label(), clock, config);
        Cache index = new Cache(
                clock,
                port.connect("index", MemorySettings.MEMORY_INDEX_FIFO),
                chip.get(GeometrySettings.INDEX_CACHE_BYTES),
                LINE_BYTES,
                WAYS);
        Cache vertex = new Cache(
                clock,
                port.connect("vertex", MemorySettings.MEMORY_VERTEX_FIFO),
                chip.get(GeometrySettings.FETCH_CACHE_BYTES),
                LINE_BYTES,
                WAYS);
        Cache bins = isBinned(config)
                ? new Cache(
                        clock,
                        port.connect("bins", MemorySettings.MEMORY_BINS_FIFO),
                        chip.get(GeometrySettings.BINNER_CACHE_BYTES),
                        shapeBytes(config),
                        WAYS)
                : null;
        TileCache depth = new TileCache(
                clock,
                port.connect("depth", MemorySettings.MEMORY_DEPTH_FIFO),
                chip.tiles(),
                new TileCache.Capacity(
                        chip.get(BackEndSettings.DEPTH_CACHE_BYTES),
                        depthTileBytes(config),
                        chip.get(BackEndSettings.DEPTH_CACHE_WAYS),
                        1));
        Cache texture = new Cache(
                clock,
                port.connect("texture", MemorySettings.MEMORY_TEXTURE_FIFO),
                chip.get(BackEndSettings.TEXTURE_CACHE_BYTES),
                chip.get(BackEndSettings.TEXTURE_LINE_BYTES),
                chip.get(BackEndSettings.TEXTURE_WAYS));
        TileCache color = new TileCache(
                clock,
                port.connect("color", MemorySettings.MEMORY_COLOR_FIFO),
                chip.tiles(),
                new TileCache.Capacity(
                        chip.get(BackEndSettings.COLOR_CACHE_BYTES),
                        colorTileBytes(config),
                        chip.get(BackEndSettings.COLOR_CACHE_WAYS),
                        chip.get(Settings.SAMPLES)));
        return new Caches(port, index, vertex, bins, depth, texture, color);
    }

    /** Refuses a cache that cannot hold one line. */
    static void check(Config config) {
        String tile = "tile of " + Settings.TILE_SIZE.key() + " = " + config.get(Settings.TILE_SIZE);
        require(config, BackEndSettings.DEPTH_CACHE_BYTES, depthTileBytes(config), tile);
        require(config, BackEndSettings.COLOR_CACHE_BYTES, colorTileBytes(config), tile);
        require(config, BackEndSettings.TEXTURE_CACHE_BYTES, config.get(BackEndSettings.TEXTURE_LINE_BYTES), "line");
        if (isBinned(config)) require(config, GeometrySettings.BINNER_CACHE_BYTES, shapeBytes(config), "primitive");
    }

    private static void require(Config config, Setting<Integer> capacity, int lineBytes, String line) {
        if (config.get(capacity) >= lineBytes) return;
        throw new BadInputException(capacity.key() + " = " + config.get(capacity) + " cannot hold one " + line
                + ", which takes " + lineBytes + " bytes");
    }

    private static boolean isBinned(Config config) {
        return config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
    }

    private static int shapeBytes(Config config) {
        return Bits.divideUp(new ItemFormats(config).shapes().widthBits(), Byte.SIZE);
    }

    private static int depthTileBytes(Config config) {
        return tileBytes(config, config.get(PrecisionSettings.DEPTH_BITS));
    }

    private static int colorTileBytes(Config config) {
        return tileBytes(config, new Precision(config).colorBits());
    }

    private static int tileBytes(Config config, int sampleBits) {
        int side = config.get(Settings.TILE_SIZE);
        return side * side * sampleBits / Byte.SIZE;
    }

    List<ClientStats> stats() {
        return Stream.of(index, vertex, bins, depth, texture, color)
                .filter(Objects::nonNull)
                .map(Cache::stats)
                .toList();
    }
}
