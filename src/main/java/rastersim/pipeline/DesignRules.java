package rastersim.pipeline;

import java.util.List;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.Residence;
import rastersim.config.Choices.TilePattern;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Precision;
import rastersim.input.BadInputException;
import rastersim.memory.Region;
import rastersim.memory.dram.DramController;
import rastersim.pipeline.backend.Buffer;
import rastersim.pipeline.geometry.GeometryFormats;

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
            requireRoom(GeometrySettings.BINNER_CACHE_BYTES, shapeBytes, "primitive");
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
