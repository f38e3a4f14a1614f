package rastersim.pipeline;

import java.util.Locale;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;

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
            case COMMAND -> Settings.COMMAND_INTERVAL;
            case FETCH -> Settings.FETCH_INTERVAL;
            case VERTEX -> Settings.VERTEX_INTERVAL;
            case CLIPPER -> Settings.CLIPPER_INTERVAL;
            case SETUP -> Settings.SETUP_INTERVAL;
            case BINNER -> Settings.BINNER_INTERVAL;
            case RASTERIZER ->
                config.get(Settings.RASTERIZER_INTERVAL) > 1 ? Settings.RASTERIZER_INTERVAL : Settings.RASTERIZER_LANES;
            case DEPTH_CACHE -> Settings.DEPTH_CACHE_INTERVAL;
            case EARLY_Z -> Settings.EARLY_Z_LANES;
            case FRAGMENT -> Settings.FRAGMENT_LANES;
            case TEXTURE -> Settings.TEXTURE_LANES;
            case COLOR_CACHE -> Settings.COLOR_CACHE_INTERVAL;
            case ROP -> Settings.ROP_LANES;
            case MEMORY -> Settings.MEMORY_BYTES_PER_CYCLE;
        };
    }
}
