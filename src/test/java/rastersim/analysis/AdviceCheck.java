package rastersim.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rastersim.analysis.advice.Advice;
import rastersim.clock.StageStats;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.WhatIf;
import rastersim.explore.Workers;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/**
 * A run's advice beside real runs of every change of a rate, a latency, a FIFO or memory.
 *
 * @param named the run's {@code bottleneck_setting}
 */
public record AdviceCheck(String named, double namedGain, String best, double bestGain) {
    /** The share of the best gain that the named setting has to give. */
    private static final double ENOUGH = 0.7;

    public static AdviceCheck of(Subject subject, RunResult run, Workers workers) {
        String named = Summary.of(run).text(Summary.BOTTLENECK_SETTING);
        Set<Change> rivals = rivals(run);
        List<Change> changes = Change.allOf(run.netlist(), run.config()).stream()
                .filter(change ->
                        rivals.contains(change) || change.setting().key().equals(named))
                .toList();
        List<WhatIf.Gain> gains = WhatIf.measure(changes, subject, run, workers, ProgressListener.NONE)
                .gains();
        WhatIf.Gain best = gains.stream()
                .filter(each -> rivals.contains(each.change()))
                .findFirst()
                .orElseThrow();
        double namedGain = gains.stream()
                .filter(each -> each.change().setting().key().equals(named))
                .mapToDouble(WhatIf.Gain::gain)
                .sum();
        return new AdviceCheck(named, namedGain, best.change().setting().key(), best.gain());
    }

    public boolean counts() {
        return bestGain >= Advice.WORTH;
    }

    public boolean holds() {
        return namedGain >= ENOUGH * bestGain;
    }

    /**
     * To save runs, those are left out that plain counts show to be worth too little, whatever the critical path says.
     */
    private static Set<Change> rivals(RunResult run) {
        Config config = run.config();
        double little = Advice.WORTH / 2 * run.totals().cycles();
        Set<Change> rivals = new HashSet<>(Set.of(Change.doubled(Settings.FIFO_DEPTH, config)));
        List<Block> blocks = run.netlist().blocks();
        for (int i = 0; i < blocks.size(); i++) {
            StageStats stage = run.totals().stages().get(i);
            for (SettingUse use : blocks.get(i).settings()) {
                Change change = Change.of(use, config);
                boolean mayGain = switch (use.effect()) {
                    case INTERVAL, LANES -> stage.busy() > little;
                    case LATENCY -> (double) stage.itemsIn() * (change.from() - change.to()) > little;
                    case CAPACITY -> blocks.get(i).role() == Block.Role.MEMORY;
                };
                if (mayGain) rivals.add(change);
            }
        }
        for (int i = 0; i < run.fifos().size(); i++) {
            Setting<Integer> depth = run.netlist().links().get(i).depthSetting();
            // The way back to the fragment stage holds up its reader without being full.
            boolean loops = depth.equals(BackEndSettings.FRAGMENT_RETURN_FIFO)
                    && run.fifos().get(i).pushes() > 0;
            if (loops || run.fifos().get(i).cyclesFull() > 0) rivals.add(Change.doubled(depth, config));
        }
        return rivals;
    }
}
