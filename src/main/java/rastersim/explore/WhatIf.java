package rastersim.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import rastersim.analysis.BlockRams;
import rastersim.analysis.Change;
import rastersim.analysis.Table;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.input.BadInputException;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/**
 * What each single improvement of a design would gain, by running it.
 *
 * @param gains the largest first
 */
public record WhatIf(List<Gain> gains, List<Untried> untried) {
    /** How one change came out. */
    private sealed interface Outcome {}

    /**
     * A change that was run.
     *
     * @param gain the share by which it raises frames per second
     * @param bits the storage that it adds, which may be less than none
     * @param blockRams the same in block RAMs
     * @param takesLogic whether its real cost is logic or pins, beside which its bits say nothing
     * @param underruns whether the display runs out of pixels
     */
    public record Gain(
            Change change, long cycles, double gain, long bits, long blockRams, boolean takesLogic, boolean underruns)
            implements Outcome {
        /** The gain for each thousand bits, of a change that buys speed with storage. */
        public OptionalDouble perKilobit() {
            return bits > 0 && gain > 0 && !takesLogic
                    ? OptionalDouble.of(gain / (bits / 1e3))
                    : OptionalDouble.empty();
        }
    }

    /** A setting that is at its limit, or a change that the design refuses. */
    public record Untried(Change change, String reason) implements Outcome {}

    public static WhatIf measure(Subject subject, RunResult base, Workers workers, ProgressListener progress) {
        List<Change> changes = new ArrayList<>(Change.allOf(base.netlist(), base.config()));
        // Tiles may be too large as well as too small.
        changes.add(Change.halved(Settings.TILE_SIZE, base.config()));
        return measure(changes, subject, base, workers, progress);
    }

    /** Of several changes of one setting, only the best is kept. */
    public static WhatIf measure(
            List<Change> changes, Subject subject, RunResult base, Workers workers, ProgressListener progress) {
        RunCounter runs = new RunCounter(
                progress, 0, changes.stream().filter(Change::isPossible).count());
        List<Outcome> outcomes = workers.map(changes, change -> {
            if (!change.isPossible()) return new Untried(change, "at its limit");
            Outcome outcome = run(change, subject, base);
            runs.add();
            return outcome;
        });
        Set<Setting<?>> listed = new HashSet<>();
        List<Gain> gains = only(Gain.class, outcomes)
                .sorted(Comparator.comparingLong(Gain::cycles).thenComparingLong(Gain::bits))
                .toList();
        return new WhatIf(
                gains.stream()
                        .filter(each -> listed.add(each.change().setting()))
                        .toList(),
                only(Untried.class, outcomes)
                        .filter(each -> listed.add(each.change().setting()))
                        .toList());
    }

    private static Outcome run(Change change, Subject subject, RunResult base) {
        RunResult run;
        try {
            run = subject.simulate(change.applyTo(base.config()));
        } catch (BadInputException refused) {
            return new Untried(change, String.valueOf(refused.getMessage()));
        }
        BlockRams blocks = BlockRams.of(base.config());
        long cycles = run.totals().cycles();
        return new Gain(
                change,
                cycles,
                (double) base.totals().cycles() / cycles - 1,
                run.netlist().storageBits() - base.netlist().storageBits(),
                blocks.blocksFor(run.netlist()) - blocks.blocksFor(base.netlist()),
                takesLogic(change.setting(), base.netlist()),
                run.totals().get(Count.SCANOUT_UNDERRUNS) > 0);
    }

    private static boolean takesLogic(Setting<?> setting, Netlist design) {
        return setting.equals(MemorySettings.CHANNELS)
                || setting.name().equals("ways")
                || design.blocks().stream()
                        .flatMap(block -> block.settings().stream())
                        .anyMatch(use -> use.setting().equals(setting) && use.effect() != SettingUse.Effect.CAPACITY);
    }

    private static <T> Stream<T> only(Class<T> type, List<Outcome> outcomes) {
        return outcomes.stream().filter(type::isInstance).map(type::cast);
    }

    /** The rows of {@code what-if.csv}. */
    public Table table() {
        Table table = new Table("setting", "from", "to", "cycles", "gain_percent", "bits", "block_rams", "note");
        for (Gain each : gains) {
            Change change = each.change();
            table.add(
                    change.setting().key(),
                    change.from(),
                    change.to(),
                    each.cycles(),
                    100 * each.gain(),
                    each.bits(),
                    each.blockRams(),
                    each.underruns() ? "the display runs out of pixels" : "");
        }
        untried.forEach(each ->
                table.add(each.change().setting().key(), each.change().from(), "", "", "", "", "", each.reason()));
        return table;
    }
}
