package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rastersim.config.Assignment;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Culling;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Domain;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** Warns of varied keys that another key overrides or switches off, and so would give a puzzling flat curve. */
public final class Overrides {
    private static final List<Switch> SWITCHES = List.of(
            new Switch("early_z\\.hierarchical", BackEndSettings.EARLY_Z, false),
            new Switch("binner\\..*|fifo\\.(binner|memory_bins)", Settings.PIPELINE_MODE, PipelineMode.IMMEDIATE),
            new Switch("command\\.(cull_cycles|cluster_size)", GeometrySettings.CULLING, Culling.OFF));

    /** Keys that do nothing while a setting has a value. */
    private record Switch(String keys, Setting<?> setting, Object off) {}

    private Overrides() {}

    public static List<String> of(Grid grid, List<Assignment> set) {
        List<String> warnings = new ArrayList<>();
        for (Axis axis : grid.axes()) {
            if (set.stream().anyMatch(assignment -> assignment.setting().equals(axis.setting()))) {
                warnings.add(axis.key() + " is both set and varied; --set is ignored for it");
            }
            String own = axis.setting().equals(Settings.FIFO_DEPTH) ? ownDepths(grid) : "";
            if (!own.isEmpty()) warnings.add("fifo.depth is varied, but these keys override it: " + own);
            for (Switch each : SWITCHES) {
                if (axis.key().matches(each.keys())
                        && !varies(grid, each.setting())
                        && grid.base().get(each.setting()).equals(each.off())) {
                    warnings.add(axis.key() + " is varied, but does nothing while "
                            + each.setting().key() + " is " + Domain.spell(each.off()));
                }
            }
        }
        return warnings;
    }

    private static String ownDepths(Grid grid) {
        return Settings.all().stream()
                .filter(setting ->
                        Settings.isOwnFifoDepth(setting) && (grid.base().isGiven(setting) || varies(grid, setting)))
                .map(Setting::key)
                .collect(Collectors.joining(", "));
    }

    private static boolean varies(Grid grid, Setting<?> setting) {
        return grid.axes().stream().anyMatch(axis -> axis.setting().equals(setting));
    }
}
