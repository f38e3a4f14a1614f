package rastersim.analysis;

import java.util.List;
import java.util.stream.Stream;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/** One setting, made twice as good or as near to that as its range allows. At its limit, {@code to} is {@code from}. */
public record Change(Setting<Integer> setting, int from, int to) {
    /** A change for each number that a design's stages read, for each FIFO's depth, and for all the depths at once. */
    public static List<Change> allOf(Netlist design, Config config) {
        Stream<Change> ofStages = design.blocks().stream()
                .flatMap(block -> block.settings().stream())
                .map(use -> of(use, config));
        Stream<Change> others = Stream.concat(
                        design.depthSettings().stream(), Stream.of(Settings.FIFO_DEPTH, Settings.BACK_ENDS))
                .map(setting -> doubled(setting, config));
        return Stream.concat(ofStages, others).distinct().toList();
    }

    public static Change of(SettingUse use, Config config) {
        return use.lessIsFaster() ? halved(use.setting(), config) : doubled(use.setting(), config);
    }

    /** Twice nothing is nothing, so a part that was left out gets its default size. */
    public static Change doubled(Setting<Integer> setting, Config config) {
        int from = config.get(setting);
        return within(setting, from, from == 0 ? setting.defaultValue() : 2 * from);
    }

    /** Rounds up, so as never to promise more than twice the rate. A cost of one cycle goes, if it can. */
    public static Change halved(Setting<Integer> setting, Config config) {
        int from = config.get(setting);
        return within(setting, from, from == 1 ? 0 : (from + 1) / 2);
    }

    private static Change within(Setting<Integer> setting, int from, int wanted) {
        if (setting.domain() instanceof Domain.Range range) {
            return new Change(setting, from, Math.max(range.min(), Math.min(wanted, range.max())));
        }
        return new Change(
                setting, from, setting.domain().parse(Integer.toString(wanted)).orElse(from));
    }

    public boolean isPossible() {
        return to != from;
    }

    public Config applyTo(Config config) {
        return config.with(setting, to);
    }
}
