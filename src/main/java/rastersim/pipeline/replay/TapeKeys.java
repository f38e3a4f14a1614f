package rastersim.pipeline.replay;

import java.util.List;
import java.util.stream.Stream;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.TilePattern;
import rastersim.config.Config;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Framebuffer;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Strips;

/** Which designs can share a tape. A setting that is in neither key changes only when things happen. */
final class TapeKeys {
    /** With those that change pixels, these decide which primitives are set up, and how which quads are shaded. */
    static final List<Setting<?>> OF_WORK = Stream.concat(
                    Settings.all().stream().filter(Settings::changesPixels),
                    Stream.of(
                            FrontEndSettings.HOST_WORK,
                            GeometrySettings.CULLING,
                            GeometrySettings.CLUSTER_SIZE,
                            GeometrySettings.CULL_EMPTY,
                            BackEndSettings.EARLY_Z,
                            BackEndSettings.TEXTURE_LINE_BYTES,
                            TextureSettings.UNITS,
                            TextureSettings.RESIDENCE,
                            TextureSettings.LAYOUT))
            .toList();

    /** These decide in which order each back end meets its quads, and how far each gets before its depth test. */
    static final List<Setting<?>> OF_ORDER = List.of(
            Settings.TILE_SIZE,
            Settings.BACK_ENDS,
            Settings.TILE_PATTERN,
            Settings.PIPELINE_MODE,
            GeometrySettings.BINNER_BUFFER_BYTES,
            BackEndSettings.TRAVERSAL,
            BackEndSettings.HIERARCHICAL_Z);

    private TapeKeys() {}

    static List<Object> ofWork(Config config, Size size) {
        return List.of(
                values(OF_WORK, config),
                Lanes.itemSamples(config),
                Strips.rows(config, Framebuffer.samplesOf(size, config)));
    }

    static List<Object> ofOrder(Config config, Size size) {
        // The width of a shape decides when the binner's buffer is full.
        boolean binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        int shapeBits = binned ? new GeometryFormats(config).shapes().widthBits() : 0;
        return List.of(ofWork(config, size), values(OF_ORDER, config), shapeBits);
    }

    /** Under the dynamic pattern, timing decides which back end gets a tile. */
    static boolean hasFixedOrder(Config config) {
        return config.get(Settings.BACK_ENDS) == 1 || config.get(Settings.TILE_PATTERN) != TilePattern.DYNAMIC;
    }

    static boolean walksByTile(Config config) {
        return config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED || config.get(Settings.BACK_ENDS) > 1;
    }

    private static List<?> values(List<Setting<?>> settings, Config config) {
        return settings.stream().map(config::get).toList();
    }
}
