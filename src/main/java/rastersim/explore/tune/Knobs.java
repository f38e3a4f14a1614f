package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rastersim.analysis.IdleSettings;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.tune.search.Candidate;
import rastersim.explore.tune.search.Knob;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/** The settings that a search may change, found in the design. It turns their values into a config, and back. */
final class Knobs {
    private final Config base;
    private final Netlist design;
    private final List<Setting<?>> settings = new ArrayList<>();
    private final List<Knob> knobs = new ArrayList<>();

    /** Held FIFOs are those of the set, or all that follow {@code fifo.depth} if that is in it. */
    Knobs(Config base, Netlist design, Set<Setting<?>> held, boolean fifosOnly) {
        this.base = base;
        this.design = design;
        Stream<Setting<?>> others = Stream.concat(
                design.blocks().stream()
                        .flatMap(block -> block.settings().stream())
                        .filter(use -> use.effect() == SettingUse.Effect.CAPACITY)
                        .<Setting<?>>map(SettingUse::setting)
                        .filter(setting -> setting.key().matches(".*(cache.*(bytes|entries)|\\.ways)")),
                Stream.of(Settings.TILE_SIZE, BackEndSettings.HIERARCHICAL_Z));
        Stream.concat(design.depthSettings().stream(), fifosOnly ? Stream.empty() : others)
                .distinct()
                .filter(setting -> !held.contains(setting)
                        && (fifosOnly || IdleSettings.switchedOff(base, setting).isEmpty()))
                .filter(setting -> base.isGiven(setting)
                        || Settings.leaderOf(setting).filter(held::contains).isEmpty())
                .forEach(setting -> add(setting, fifosOnly ? Tuner.DEEP : Integer.MAX_VALUE));
    }

    private void add(Setting<?> setting, int most) {
        settings.add(setting);
        if (setting.domain() instanceof Domain.Range range) {
            Knob.Kind kind = Settings.isOwnFifoDepth(setting)
                    ? Knob.Kind.FIFO
                    : setting.name().equals("ways") ? Knob.Kind.SHAPE : Knob.Kind.CACHE;
            knobs.add(new Knob(setting.key(), kind, range.min(), Math.min(most, range.max())));
        } else {
            IntSummaryStatistics values = ((Domain.Choice<?>) setting.domain())
                    .values().stream().mapToInt(Knobs::number).summaryStatistics();
            knobs.add(new Knob(setting.key(), Knob.Kind.OUTLINE, values.getMin(), values.getMax()));
        }
    }

    private static int number(Object value) {
        return value instanceof Boolean on ? (on ? 1 : 0) : (Integer) value;
    }

    List<Knob> all() {
        return knobs;
    }

    List<Setting<?>> settings() {
        return settings;
    }

    Candidate given() {
        return new Candidate(
                settings.stream().map(setting -> number(base.get(setting))).toList());
    }

    Config config(Candidate values) {
        Config config = base;
        for (int knob = 0; knob < settings.size(); knob++) {
            int value = values.get(knob);
            boolean isFlag = settings.get(knob).domain().type() == Boolean.class;
            config = config.withText(
                    settings.get(knob), isFlag ? Boolean.toString(value == 1) : Integer.toString(value));
        }
        return config;
    }

    /** The FIFOs that keep the display fed. */
    List<Integer> ofDisplay() {
        return design.links().stream()
                .filter(link -> design.block(link.writer()).role() == Block.Role.DISPLAY)
                .map(link -> settings.indexOf(link.depthSetting()))
                .filter(knob -> knob >= 0)
                .toList();
    }
}
