package rastersim.pipeline;

import java.util.Locale;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;

/** The stages in pipeline order, each with the setting that sets its rate. */
public enum StageName {
    COMMAND,
    FETCH,
    VERTEX,
    CLIPPER,
    SETUP,
    BINNER,
    RASTERIZER,
    DEPTH_CACHE,
    EARLY_Z,
    FRAGMENT,
    TEXTURE,
    COLOR_CACHE,
    ROP,
    MEMORY;

    /** The name in {@code stages.csv}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static StageName of(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    /** An {@code interval}, where less is faster, or else lanes or bytes per cycle, where more is. */
    public Setting<Integer> rate(Config config) {
        return switch (this) {
            case COMMAND -> GeometrySettings.COMMAND_INTERVAL;
            case FETCH -> GeometrySettings.FETCH_INTERVAL;
            case VERTEX -> GeometrySettings.VERTEX_INTERVAL;
            case CLIPPER -> GeometrySettings.CLIPPER_INTERVAL;
            case SETUP -> GeometrySettings.SETUP_INTERVAL;
            case BINNER -> GeometrySettings.BINNER_INTERVAL;
            case RASTERIZER ->
                config.get(BackEndSettings.RASTERIZER_INTERVAL) > 1
                        ? BackEndSettings.RASTERIZER_INTERVAL
                        : BackEndSettings.RASTERIZER_LANES;
            case DEPTH_CACHE -> BackEndSettings.DEPTH_CACHE_INTERVAL;
            case EARLY_Z -> BackEndSettings.EARLY_Z_LANES;
            case FRAGMENT -> BackEndSettings.FRAGMENT_LANES;
            case TEXTURE -> BackEndSettings.TEXTURE_LANES;
            case COLOR_CACHE -> BackEndSettings.COLOR_CACHE_INTERVAL;
            case ROP -> BackEndSettings.ROP_LANES;
            case MEMORY -> MemorySettings.MEMORY_BYTES_PER_CYCLE;
        };
    }
}
