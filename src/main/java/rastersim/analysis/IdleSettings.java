package rastersim.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ClearMethod;
import rastersim.config.Choices.Culling;
import rastersim.config.Choices.HostWork;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.config.FragmentSettings;
import rastersim.config.FramebufferSettings;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.ScanOutSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.config.VideoMode;
import rastersim.pipeline.backend.Buffer;
import rastersim.pipeline.dispatch.DispatchStage;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.transfer.TransferPlanner;

/** Finds settings that can have no effect in a design, and says why. */
public final class IdleSettings {
    /** Keys that do nothing while a setting has one of some values. */
    public record Switch(String keys, Setting<?> setting, List<?> off) {
        Switch(String keys, Setting<?> setting, Object... off) {
            this(keys, setting, List.of(off));
        }

        /** As in "pipeline.mode is immediate". */
        public String state(Config config) {
            return setting.key() + " is " + ConfigWriter.value(config, setting);
        }
    }

    /** Keys of a part that is left out for a reason which takes several settings to tell. */
    private record Absence(String keys, Predicate<Config> applies, String reason) {}

    /** A unit takes one item a cycle, and does at most that many operations on each of its fragments. */
    private record LaneLimit(Setting<Integer> lanes, int operations) {}

    private static final List<Switch> SWITCHES = List.of(
            new Switch("early_z\\.(hierarchical|lanes)", BackEndSettings.EARLY_Z, false),
            new Switch(
                    "binner\\..*|fifo\\.(binner|memory_bins)|memory\\.bins_channel",
                    Settings.PIPELINE_MODE,
                    PipelineMode.IMMEDIATE),
            new Switch("command\\.(cull_cycles|cluster_size)", GeometrySettings.CULLING, Culling.OFF),
            new Switch("command\\.cluster_size", GeometrySettings.CULLING, Culling.DRAWS),
            new Switch("pipeline\\.tile_pattern|distributor\\..*|fifo\\.distributor", Settings.BACK_ENDS, 1),
            new Switch("dram\\..*", MemorySettings.MODEL, MemoryModel.SIMPLE),
            new Switch("memory\\.(bytes_per_cycle|request_cycles)", MemorySettings.MODEL, MemoryModel.DRAM),
            new Switch("memory\\.(interleave_bytes|.*_channel)", MemorySettings.CHANNELS, 1),
            new Switch("color_cache\\.(bytes|ways)", FramebufferSettings.COLOR, Residence.ON_CHIP, Residence.MEMORY),
            new Switch("depth_cache\\.(bytes|ways)", FramebufferSettings.DEPTH, Residence.ON_CHIP, Residence.MEMORY),
            new Switch("fifo\\.memory_color", FramebufferSettings.COLOR, Residence.ON_CHIP),
            new Switch("fifo\\.memory_depth", FramebufferSettings.DEPTH, Residence.ON_CHIP),
            new Switch("fifo\\.memory_color_write", FramebufferSettings.COLOR, Residence.CACHED, Residence.ON_CHIP),
            new Switch("fifo\\.memory_depth_write", FramebufferSettings.DEPTH, Residence.CACHED, Residence.ON_CHIP),
            new Switch(
                    "texture\\.(cache_bytes|line_bytes|lines_per_cycle|ways)",
                    TextureSettings.RESIDENCE,
                    Residence.ON_CHIP,
                    Residence.MEMORY),
            new Switch("texture\\.pending", TextureSettings.RESIDENCE, Residence.CACHED, Residence.ON_CHIP),
            new Switch("texture\\.layout|fifo\\.memory_texture", TextureSettings.RESIDENCE, Residence.ON_CHIP),
            new Switch("scanout\\.burst_bytes|fifo\\.(display|memory_scanout)", ScanOutSettings.MODE, VideoMode.OFF),
            new Switch(
                    "host\\..*_cycles|command\\.(port_bits|triangle_bits)|fifo\\.command",
                    FrontEndSettings.HOST_WORK,
                    HostWork.OFF),
            new Switch(
                    "command\\.(interval|draw_cycles|cull.*|cluster_size|cache_bytes|lines_per_cycle)|fetch\\..*"
                            + "|vertex\\.(lanes|interval|latency|cache_entries|instruction_cycles)"
                            + "|clipper\\.(interval|latency|.*_cycles)"
                            + "|fifo\\.(fetch|vertex|clipper|memory_index|memory_vertex)",
                    FrontEndSettings.HOST_WORK,
                    HostWork.TRANSFORM,
                    HostWork.SETUP),
            new Switch(
                    "setup\\.(interval|latency|extra_cycles)|fifo\\.setup", FrontEndSettings.HOST_WORK, HostWork.SETUP),
            new Switch("dispatch\\.release.*", FrontEndSettings.PARAMETER_SETS, 0),
            new Switch("transfer\\.clear_.*", FramebufferSettings.CLEAR, ClearMethod.FAST),
            new Switch(
                    "texture\\.chip_bytes|transfer\\.(page_.*|load_cycles)",
                    TextureSettings.RESIDENCE,
                    Residence.CACHED,
                    Residence.MEMORY));

    private static final List<Absence> ABSENCES = List.of(
            new Absence(
                    "framebuffer\\.chip_pixels",
                    config -> !hasBuffer(config, Residence.ON_CHIP),
                    "no buffer is on chip"),
            new Absence(
                    "framebuffer\\.pending",
                    config -> !hasBuffer(config, Residence.MEMORY),
                    "no buffer is in memory without a cache"),
            new Absence(
                    "transfer\\..*|fifo\\.(memory_)?transfer",
                    config -> !TransferPlanner.isNeeded(config),
                    "clears are fast and nothing is copied to or from the chip"),
            new Absence(
                    "dispatch\\.(latency|drain_cycles)|fifo\\.dispatch",
                    config -> !DispatchStage.isNeeded(config),
                    "no primitive has to wait for a parameter set, a change of state or a transfer"),
            new Absence(
                    "fifo\\.fragment_return",
                    config -> !config.get(FragmentSettings.PROGRAMS) && config.get(FragmentSettings.REGISTERS) == 0,
                    "no quad can come back for more shading"));

    private static final List<LaneLimit> LANE_LIMITS =
            List.of(new LaneLimit(BackEndSettings.EARLY_Z_LANES, 1), new LaneLimit(BackEndSettings.ROP_LANES, 3));

    private IdleSettings() {}

    /** The switches that are off in a design, and on which a setting depends. */
    public static List<Switch> switchedOff(Config config, Setting<?> setting) {
        return SWITCHES.stream()
                .filter(each -> each.off().contains(config.get(each.setting()))
                        && setting.key().matches(each.keys()))
                .toList();
    }

    /** A warning for each setting that was changed from its default to no effect. */
    public static List<String> warnings(Config config) {
        List<String> warnings = new ArrayList<>();
        for (Setting<?> setting : Settings.all()) {
            if (!config.isGiven(setting) || config.get(setting).equals(Config.DEFAULT.get(setting))) continue;
            Stream<String> absent = ABSENCES.stream()
                    .filter(each ->
                            setting.key().matches(each.keys()) && each.applies().test(config))
                    .map(Absence::reason);
            Stream.concat(switchedOff(config, setting).stream().map(off -> off.state(config)), absent)
                    .findFirst()
                    .ifPresent(reason -> warnings.add(stated(config, setting) + " has no effect while " + reason));
        }
        warnings.addAll(ofLanes(config));
        warnings.addAll(ofWays(config));
        return warnings;
    }

    private static boolean hasBuffer(Config config, Residence residence) {
        return config.get(FramebufferSettings.COLOR) == residence || config.get(FramebufferSettings.DEPTH) == residence;
    }

    private static List<String> ofWays(Config config) {
        List<String> warnings = new ArrayList<>();
        for (Buffer buffer : List.of(Buffer.DEPTH, Buffer.COLOR)) {
            int tiles = config.get(buffer.cacheBytes()) / buffer.tileBytes(config);
            int ways = config.get(buffer.ways());
            if (ways > Math.max(tiles, buffer.ways().defaultValue())
                    && config.get(buffer.residence()) == Residence.CACHED) {
                warnings.add(stated(config, buffer.ways()) + " has no effect beyond " + tiles
                        + ": the cache holds only that many tiles");
            }
        }
        return warnings;
    }

    private static List<String> ofLanes(Config config) {
        List<String> warnings = new ArrayList<>();
        int samples = Lanes.itemSamples(config);
        for (LaneLimit limit : LANE_LIMITS) {
            int useful = samples * limit.operations();
            int given = config.get(limit.lanes());
            if (given <= useful || given == limit.lanes().defaultValue()) continue;
            warnings.add(stated(config, limit.lanes()) + " has no effect beyond " + useful + ": the stage takes one "
                    + (samples == 1 ? "fragment" : "quad") + " a cycle, and that needs at most "
                    + Numbers.counted(useful, "operation") + "; " + Settings.BACK_ENDS.key() + " adds more stages");
        }
        return warnings;
    }

    private static String stated(Config config, Setting<?> setting) {
        return setting.key() + " = " + ConfigWriter.value(config, setting);
    }
}
