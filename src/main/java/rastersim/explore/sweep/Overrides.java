package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import rastersim.analysis.IdleSettings;
import rastersim.config.Assignment;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** Warns of varied keys that another key overrides or switches off, and so would give a puzzling flat curve. */
public final class Overrides {

    private Overrides() {}

    public static List<String> of(Grid grid, List<Assignment> set) {
        List<String> warnings = new ArrayList<>();
        for (Axis axis : grid.axes()) {
            if (set.stream().anyMatch(assignment -> assignment.setting().equals(axis.setting()))) {
                warnings.add(axis.key() + " is both set and varied; --set is ignored for it");
            }
            String own = axis.setting().equals(Settings.FIFO_DEPTH) ? ownDepths(grid) : "";
            if (!own.isEmpty()) warnings.add("fifo.depth is varied, but these keys override it: " + own);
            IdleSettings.switchedOff(grid.base(), axis.setting()).stream()
                    .filter(off -> !varies(grid, off.setting()))
                    .findFirst()
                    .ifPresent(off ->
                            warnings.add(axis.key() + " is varied, but does nothing while " + off.state(grid.base())));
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
