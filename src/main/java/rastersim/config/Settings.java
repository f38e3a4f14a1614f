package rastersim.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.TilePattern;

/** The settings of the whole design, and the list of all. Parsing, {@code rastersim config} and the docs read that. */
public final class Settings {
    public static final int MAX_FIFO_DEPTH = 65_536;

    private static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> CLOCK_MHZ =
            DECLARED.range("clock.mhz", 500, 1, 10_000, "MHz", "Turns cycles into frames per second");
    public static final Setting<PipelineMode> PIPELINE_MODE = DECLARED.choice(
            "pipeline.mode", PipelineMode.IMMEDIATE, "Draw primitives as they come, or sort them into tiles first");
    public static final Setting<Integer> SAMPLES =
            DECLARED.oneOf("pipeline.samples", 1, List.of(1, 4), "per pixel", "4 supersamples on a 2x2 grid");
    public static final Setting<Integer> BACK_ENDS = DECLARED.range(
            "pipeline.backends", 1, 1, 16, "copies", "Of the stages from the rasterizer on, each with its own caches");
    public static final Setting<TilePattern> TILE_PATTERN = DECLARED.choice(
            "pipeline.tile_pattern",
            TilePattern.STAGGERED,
            "How tiles are dealt out among the back ends; dynamic needs binned mode");
    public static final Setting<HazardPolicy> HAZARDS = DECLARED.choice(
            "pipeline.hazards",
            HazardPolicy.FORWARD,
            "If a test or a blend reads a pixel that is still being written; drain keeps primitives apart");
    public static final Setting<Integer> TILE_SIZE = DECLARED.oneOf(
            "tile.size", 16, List.of(4, 8, 16, 32, 64), "pixels", "Side of a tile (in samples, when supersampling)");

    public static final Setting<Integer> FIFO_DEPTH = DECLARED.range(
            "fifo.depth",
            SettingList.DEFAULT_FIFO_DEPTH,
            1,
            MAX_FIFO_DEPTH,
            "items",
            "Every FIFO that has no key of its own");

    private static final List<Setting<?>> ALL = bySection(
            DECLARED,
            GeometrySettings.DECLARED,
            FrontEndSettings.DECLARED,
            BackEndSettings.DECLARED,
            FragmentSettings.DECLARED,
            TextureSettings.DECLARED,
            FramebufferSettings.DECLARED,
            TransferSettings.DECLARED,
            ScanOutSettings.DECLARED,
            MemorySettings.DECLARED,
            DramSettings.DECLARED,
            StorageSettings.DECLARED,
            PrecisionSettings.DECLARED);

    private Settings() {}

    /** Section by section, each in the order of declaration. */
    public static List<Setting<?>> all() {
        return ALL;
    }

    /** Whether this is a {@code fifo.<name>} key, which follows {@code fifo.depth} until it is given. */
    public static boolean isOwnFifoDepth(Setting<?> setting) {
        return setting.section().equals("fifo") && !setting.equals(FIFO_DEPTH);
    }

    /** Whether the picture can depend on it. All other settings change only timing, storage and what is refused. */
    public static boolean changesPixels(Setting<?> setting) {
        return setting.section().equals("precision")
                || List.of(
                                SAMPLES,
                                TextureSettings.FORMAT,
                                BackEndSettings.LINES,
                                BackEndSettings.SAMPLE_POSITION,
                                BackEndSettings.TIE_RULE,
                                GeometrySettings.CLIPPER_MODE)
                        .contains(setting);
    }

    /** The setting from which this one takes its value until it is given, if there is one. */
    public static Optional<Setting<?>> leaderOf(Setting<?> setting) {
        if (isOwnFifoDepth(setting)) {
            return Optional.of(FIFO_DEPTH);
        }
        return DramSettings.followsPart(setting) ? Optional.of(DramSettings.PART) : Optional.empty();
    }

    private static List<Setting<?>> bySection(SettingList... parts) {
        Map<String, List<Setting<?>>> sections = Stream.of(parts)
                .flatMap(part -> part.settings().stream())
                .collect(Collectors.groupingBy(Setting::section, LinkedHashMap::new, Collectors.toList()));
        return sections.values().stream().flatMap(List::stream).toList();
    }
}
