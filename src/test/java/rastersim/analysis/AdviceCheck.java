package rastersim.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import rastersim.analysis.advice.Advice;
import rastersim.clock.StageStats;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.Subject;
import rastersim.input.BadInputException;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/**
 * A run's advice beside real runs of the changes of a rate, a latency, a FIFO or memory.
 *
 * @param named the run's {@code bottleneck_setting}
 */
public record AdviceCheck(String named, double namedGain, String best, double bestGain) {
    /** The share of the best gain that the named setting has to give. */
    private static final double ENOUGH = 0.7;

    public static AdviceCheck of(Subject subject, RunResult run) {
        return of(run, Advice.of(run).single().stream().toList(), change -> {
            try {
                return subject.simulate(change.applyTo(run.config())).totals().cycles();
            } catch (BadInputException refused) {
                return run.totals().cycles();
            }
        });
    }

    /** A rival is not run if plain counts show that it cannot beat the best so far, nor gain enough to count. */
    public static AdviceCheck of(RunResult run, List<Change> advised, ToLongFunction<Change> cyclesWith) {
        double cycles = run.totals().cycles();
        String named = advised.isEmpty() ? "none" : advised.get(0).setting().key();
        double namedCycles = advised.isEmpty() ? cycles : cyclesWith.applyAsLong(advised.get(0));
        String best = named;
        double fewest = namedCycles;
        for (Map.Entry<Change, Double> rival : mostSaved(run)) {
            if (cycles - rival.getValue() > Math.min(fewest, cycles / (1 + Advice.WORTH))) break;
            long taken = advised.contains(rival.getKey()) ? Long.MAX_VALUE : cyclesWith.applyAsLong(rival.getKey());
            if (taken >= fewest) continue;
            fewest = taken;
            best = rival.getKey().setting().key();
        }
        return new AdviceCheck(named, cycles / namedCycles - 1, best, cycles / fewest - 1);
    }

    public boolean counts() {
        return bestGain >= Advice.WORTH;
    }

    public boolean holds() {
        return namedGain >= ENOUGH * bestGain;
    }

    /** The most cycles that each change could save, whatever the critical path says; the largest first. */
    private static List<Map.Entry<Change, Double>> mostSaved(RunResult run) {
        Config config = run.config();
        double all = run.totals().cycles();
        Map<Change, Double> most = new LinkedHashMap<>(Map.of(Change.doubled(Settings.FIFO_DEPTH, config), all));
        List<Block> blocks = run.netlist().blocks();
        for (int i = 0; i < blocks.size(); i++) {
            StageStats stage = run.totals().stages().get(i);
            for (SettingUse use : blocks.get(i).settings()) {
                Change change = Change.of(use, config);
                double items = Math.max(stage.itemsIn(), stage.itemsOut());
                double saved = switch (use.effect()) {
                    case INTERVAL, LANES -> change.to() == 0 ? stage.busy() : stage.busy() / 2.0;
                    case LATENCY -> items * (change.from() - change.to());
                    case CAPACITY -> 0;
                };
                most.merge(change, blocks.get(i).role() == Block.Role.MEMORY ? all : saved, Double::sum);
            }
        }
        for (int i = 0; i < run.fifos().size(); i++) {
            Setting<Integer> depth = run.netlist().links().get(i).depthSetting();
            // The way back to the fragment stage holds up its reader without being full.
            boolean loops = depth.equals(BackEndSettings.FRAGMENT_RETURN_FIFO)
                    && run.fifos().get(i).pushes() > 0;
            double saved = loops ? all : run.fifos().get(i).cyclesFull();
            most.merge(Change.doubled(depth, config), saved, Double::sum);
        }
        return most.entrySet().stream()
                .filter(rival -> rival.getKey().isPossible())
                .sorted(Map.Entry.<Change, Double>comparingByValue().reversed())
                .toList();
    }
}
