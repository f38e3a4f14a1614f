package rastersim.analysis;

import java.util.ArrayList;
import java.util.List;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Culling;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.Residence;
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.config.FramebufferSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TextureSettings;
import rastersim.pipeline.part.Lanes;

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
            new Switch(
                    "texture\\.(chip_bytes|page_.*|load_cycles)",
                    TextureSettings.RESIDENCE,
                    Residence.CACHED,
                    Residence.MEMORY));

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
            switchedOff(config, setting).stream()
                    .findFirst()
                    .ifPresent(
                            off -> warnings.add(stated(config, setting) + " has no effect while " + off.state(config)));
        }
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
