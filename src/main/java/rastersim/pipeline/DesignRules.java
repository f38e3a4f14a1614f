package rastersim.pipeline;

import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Precision;
import rastersim.input.BadInputException;
import rastersim.pipeline.backend.ColorCacheStage;
import rastersim.pipeline.backend.DepthCacheStage;
import rastersim.pipeline.geometry.GeometryFormats;

/** Refuses settings that cannot work together, or at a frame's size, before anything is built. */
final class DesignRules {
    private final Config config;

    private DesignRules(Config config) {
        this.config = config;
    }

    static void check(Config config, Size size) {
        Precision.check(config, size);
        new DesignRules(config).checkCaches();
    }

    private void checkCaches() {
        String tile = "tile of " + stated(Settings.TILE_SIZE);
        requireRoom(BackEndSettings.DEPTH_CACHE_BYTES, DepthCacheStage.tileBytes(config), tile);
        requireRoom(BackEndSettings.COLOR_CACHE_BYTES, ColorCacheStage.tileBytes(config), tile);
        requireRoom(BackEndSettings.TEXTURE_CACHE_BYTES, config.get(BackEndSettings.TEXTURE_LINE_BYTES), "line");
        if (config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED) {
            requireRoom(GeometrySettings.BINNER_CACHE_BYTES, new GeometryFormats(config).shapeBytes(), "primitive");
        }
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
