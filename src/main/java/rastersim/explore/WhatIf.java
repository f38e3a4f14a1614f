package rastersim.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rastersim.analysis.Table;
import rastersim.config.Config;
import rastersim.config.Domain;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;

/**
 * What each single improvement of a design would gain, by running it.
 *
 * @param gains the largest first
 * @param atLimit settings that cannot be improved, such as an interval of one cycle
 */
public record WhatIf(List<Gain> gains, List<Change> atLimit) {
    /** One setting, made twice as good or as near to that as its range allows. */
    public record Change(Setting<Integer> setting, int from, int to) {
        static Change doubled(Setting<Integer> setting, Config config) {
            return within(setting, config.get(setting), 2 * config.get(setting));
        }

        /** Rounds up, so as never to promise more than twice the rate. */
        static Change halved(Setting<Integer> setting, Config config) {
            return within(setting, config.get(setting), (config.get(setting) + 1) / 2);
        }

        private static Change within(Setting<Integer> setting, int from, int wanted) {
            return new Change(
                    setting,
                    from,
                    setting.domain() instanceof Domain.Range range ? Math.min(wanted, range.max()) : wanted);
        }
    }

    /** A change, with its cycles and the share by which it raises frames per second. */
    public record Gain(Change change, long cycles, double gain) {}

    public static WhatIf measure(Subject subject, RunResult base, Workers workers, ProgressListener progress) {
        List<Change> changes = changes(base);
        List<Change> possible =
                changes.stream().filter(change -> change.to() != change.from()).toList();
        RunCounter runs = new RunCounter(progress, 0, possible.size());
        List<Gain> gains = workers.map(possible, change -> {
            long cycles = subject.simulate(base.config().with(change.setting(), change.to()))
                    .totals()
                    .cycles();
            runs.add();
            return new Gain(change, cycles, (double) base.totals().cycles() / cycles - 1);
        });
        return new WhatIf(
                gains.stream().sorted(Comparator.comparingLong(Gain::cycles)).toList(),
                changes.stream().filter(change -> change.to() == change.from()).toList());
    }

    /** The rows of {@code what-if.csv}. */
    public Table table() {
        Table table = new Table("setting", "from", "to", "cycles", "gain_percent");
        for (Gain each : gains) {
            Change change = each.change();
            table.add(change.setting().key(), change.from(), change.to(), each.cycles(), 100 * each.gain());
        }
        atLimit.forEach(change -> table.add(change.setting().key(), change.from(), "", "", ""));
        return table;
    }

    private static List<Change> changes(RunResult base) {
        Config config = base.config();
        List<Change> changes = new ArrayList<>();
        for (Block stage : base.netlist().blocks()) {
            stage.rate()
                    .ifPresent(rate -> changes.add(
                            rate.lessIsFaster()
                                    ? Change.halved(rate.setting(), config)
                                    : Change.doubled(rate.setting(), config)));
        }
        changes.add(Change.halved(MemorySettings.MEMORY_LATENCY, config));
        for (Setting<Integer> depth : base.netlist().depthSettings()) changes.add(Change.doubled(depth, config));
        return changes.stream().distinct().toList();
    }
}
