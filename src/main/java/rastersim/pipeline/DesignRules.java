package rastersim.pipeline;

import java.util.List;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClearMethod;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.Residence;
import rastersim.config.Choices.TilePattern;
import rastersim.config.Config;
import rastersim.config.DramSettings;
import rastersim.config.FramebufferSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.ScanOutSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.config.VideoMode;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.fixed.Bits;
import rastersim.input.BadInputException;
import rastersim.memory.Region;
import rastersim.memory.dram.DramController;
import rastersim.pipeline.backend.Buffer;
import rastersim.pipeline.display.BeamTiming;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.part.Strips;

/** Refuses settings that cannot work together, or at a frame's size, before anything is built. */
final class DesignRules {
    private final Config config;

    private DesignRules(Config config) {
        this.config = config;
    }

    static void check(Config config, Size size) {
        Precision.check(config, size);
        DesignRules rules = new DesignRules(config);
        rules.checkCaches();
        rules.checkMemory();
        rules.checkCombinations();
        rules.checkBuffers(Framebuffer.samplesOf(size, config));
        if (!rules.is(ScanOutSettings.MODE, VideoMode.OFF)) rules.checkDisplay();
    }

    private void checkCaches() {
        for (Buffer buffer : List.of(Buffer.DEPTH, Buffer.COLOR)) {
            if (!is(buffer.residence(), Residence.CACHED)) continue;
            requireRoom(buffer.cacheBytes(), buffer.tileBytes(config), "tile of " + stated(Settings.TILE_SIZE));
        }
        if (is(TextureSettings.RESIDENCE, Residence.CACHED)) {
            requireRoom(BackEndSettings.TEXTURE_CACHE_BYTES, config.get(BackEndSettings.TEXTURE_LINE_BYTES), "line");
        }
        if (is(Settings.PIPELINE_MODE, PipelineMode.BINNED)) {
            int shapeBytes = new GeometryFormats(config).shapeBytes();
            requireRoom(GeometrySettings.BINNER_CACHE_BYTES, new ShapeLayout(config).leastStoredBytes(), "primitive");
            requireRoom(
                    GeometrySettings.BINNER_BUFFER_BYTES, shapeBytes + Integer.BYTES, "primitive with its list entry");
        }
    }

    private void checkMemory() {
        if (is(MemorySettings.MODEL, MemoryModel.DRAM)) DramController.check(config);
        for (Region region : Region.values()) {
            refuseIf(
                    config.get(region.channel()) > config.get(MemorySettings.CHANNELS),
                    region.channel(),
                    MemorySettings.CHANNELS,
                    "there is no such channel");
        }
    }

    private void checkCombinations() {
        boolean several = config.get(Settings.BACK_ENDS) > 1;
        refuseIf(
                several
                        && is(Settings.TILE_PATTERN, TilePattern.DYNAMIC)
                        && is(Settings.PIPELINE_MODE, PipelineMode.IMMEDIATE),
                Settings.TILE_PATTERN,
                Settings.PIPELINE_MODE,
                "only a binner has a next tile to give out");
    }

    private void checkBuffers(Size samples) {
        for (Buffer buffer : List.of(Buffer.COLOR, Buffer.DEPTH)) {
            refuseIf(
                    is(buffer.residence(), Residence.MEMORY) && is(FramebufferSettings.CLEAR, ClearMethod.FAST),
                    buffer.residence(),
                    FramebufferSettings.CLEAR,
                    "it takes a cache to fill in a flagged tile; set " + FramebufferSettings.CLEAR.key() + " = write");
        }
        if (Strips.rows(config, samples) == 0) {
            throw new BadInputException(stated(FramebufferSettings.CHIP_PIXELS)
                    + " cannot hold a strip of two rows, which takes " + 2 * samples.width() + " samples");
        }
    }

    /** A display that takes all of memory's time would leave none to draw in. */
    private void checkDisplay() {
        BeamTiming beam = new BeamTiming(config);
        refuseIf(
                beam.burstCycles() == 0,
                ScanOutSettings.MODE,
                Settings.CLOCK_MHZ,
                "the display would need more than a burst of " + stated(ScanOutSettings.BURST_BYTES) + " in a cycle");
        int bytes = config.get(ScanOutSettings.BURST_BYTES);
        boolean dram = is(MemorySettings.MODEL, MemoryModel.DRAM);
        long perLine = dram
                ? Bits.divideUp(
                        (long) beam.burstsPerLine() * bytes * Byte.SIZE * config.get(Settings.CLOCK_MHZ),
                        (long) config.get(DramSettings.BUS_BITS)
                                * config.get(DramSettings.DATA_RATE)
                                * config.get(DramSettings.MHZ))
                : (long) beam.burstsPerLine()
                        * (config.get(MemorySettings.MEMORY_REQUEST_CYCLES)
                                + Bits.divideUp(bytes, config.get(MemorySettings.MEMORY_BYTES_PER_CYCLE)));
        int channels = is(Region.FRONT.channel(), 0) ? config.get(MemorySettings.CHANNELS) : 1;
        refuseIf(
                perLine >= channels * beam.lineCycles(),
                ScanOutSettings.MODE,
                dram ? DramSettings.MHZ : MemorySettings.MEMORY_BYTES_PER_CYCLE,
                "memory takes " + perLine / channels + " cycles to read a line, and one is shown every "
                        + beam.lineCycles());
    }

    private void refuseIf(boolean clash, Setting<?> one, Setting<?> other, String reason) {
        if (clash) throw new BadInputException(stated(one) + " cannot go with " + stated(other) + ": " + reason);
    }

    private <T> boolean is(Setting<T> setting, T value) {
        return config.get(setting).equals(value);
    }

    private void requireRoom(Setting<Integer> capacity, int lineBytes, String line) {
        if (config.get(capacity) >= lineBytes) return;
        throw new BadInputException(
                stated(capacity) + " cannot hold one " + line + ", which takes " + lineBytes + " bytes");
    }

    private <T> String stated(Setting<T> setting) {
        return setting.key() + " = " + setting.format(config.get(setting));
    }
}
