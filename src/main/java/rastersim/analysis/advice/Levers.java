package rastersim.analysis.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rastersim.analysis.Change;
import rastersim.analysis.Numbers;
import rastersim.clock.FifoStats;
import rastersim.clock.path.Cause;
import rastersim.clock.path.CriticalPath;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/** Finds the changes of a rate, a latency or some room that bear on a run. */
final class Levers {
    private final RunResult run;
    private final Config config;
    private final Owners owners;
    private final Loads loads;
    private final Transfers transfers;
    private final Map<Change, Lever> levers = new LinkedHashMap<>();

    private Levers(RunResult run, Loads loads) {
        this.run = run;
        this.loads = loads;
        transfers = new Transfers(run, loads);
        config = run.config();
        owners = new Owners(run.netlist());
    }

    static List<Lever> of(RunResult run, Loads loads) {
        Levers found = new Levers(run, loads);
        run.netlist().blocks().forEach(found::addRates);
        run.criticalPath().charges().forEach(found::add);
        return found.levers.values().stream()
                .filter(lever -> lever.change.isPossible())
                .toList();
    }

    private void addRates(Block stage) {
        for (SettingUse use : stage.settings()) {
            Change change = Change.of(use, config);
            if (!use.isRate() || !change.isPossible()) continue;
            double[] share =
                    Series.shares(loads.spare(stage, use, change), loads.work(stage), change.to() == 0 ? 1 : 0.5);
            lever(change, stage).lightens.put(stage, share);
        }
    }

    private void add(CriticalPath.Charge charge) {
        Block stage = owners.stageOf(charge.cause());
        double[] cycles = loads.series(charge.cycles());
        boolean inTransfers = owners.isTransfer(charge.cause());
        switch (charge.cause().kind()) {
            case WORK, PORT -> addWork(stage, cycles, inTransfers);
            case LATENCY, MISS, HAZARD ->
                owners.settingOf(charge.cause()).ifPresent(setting -> addDelay(setting, stage, cycles, inTransfers));
            case FIFO, ROOM -> owners.settingOf(charge.cause()).ifPresent(setting -> addRoom(setting, stage, charge));
            case PAUSE -> {}
        }
    }

    /** A stage's work on the path is taken to be like the rest of its work in the same interval. */
    private void addWork(Block stage, double[] cycles, boolean inTransfers) {
        for (Lever lever : levers.values()) {
            double[] share = lever.lightens.get(stage);
            if (share == null) continue;
            double[] saved = Series.zip(cycles, share, (on, part) -> on * part);
            lever.save(stage.role() == Block.Role.TRANSFER ? transfers.limitedByMemory(saved) : saved, inTransfers);
        }
    }

    private void addDelay(Setting<Integer> setting, Block stage, double[] cycles, boolean inTransfers) {
        Change change = Change.halved(setting, config);
        if (!change.isPossible()) return;
        lever(change, stage).save(Series.times(cycles, 1 - (double) change.to() / change.from()), inTransfers);
    }

    private void addRoom(Setting<Integer> setting, Block stage, CriticalPath.Charge charge) {
        double[] waits = loads.series(charge.cycles());
        double most = mostRelief(charge.cause());
        double[] relief =
                Series.zip(loads.series(charge.relief()), waits, (cycles, count) -> Math.min(cycles, count * most));
        double[] hideable = hideableBefore(stage);
        Lever own = lever(Change.doubled(setting, config), stage);
        own.waits = Series.plus(own.waits, waits);
        own.relief = Series.plus(own.relief, relief);
        own.hideable = Series.zip(own.hideable, hideable, Math::max);
        if (!Settings.isOwnFifoDepth(setting) || config.isGiven(setting)) return;
        Lever all = lever(Change.doubled(Settings.FIFO_DEPTH, config), stage);
        all.waits = Series.zip(all.waits, waits, Math::max);
        // A stall backs up through FIFO after FIFO, so together they give more than the best and less than the sum.
        all.relief = Series.zip(all.relief, relief, Math::hypot);
        all.hideable = Series.zip(all.hideable, hideable, Math::max);
    }

    /** However long a wait was, twice the depth puts the writer ahead by only one FIFO's worth of items. */
    private double mostRelief(Cause room) {
        double cycles = (double) run.totals().cycles();
        if (room.kind() != Cause.Kind.FIFO) return cycles;
        FifoStats fifo = run.fifos().get(run.netlist().links().indexOf(owners.linkOf(room)));
        return fifo.depth() * Numbers.ratio(cycles, (double) fifo.pushes());
    }

    /**
     * A stage that runs ahead does nothing for the work of later stages, nor for transfers, which all work waits for.
     */
    private double[] hideableBefore(Block waiter) {
        List<Block> blocks = run.netlist().blocks();
        List<Block> later = blocks.subList(blocks.indexOf(waiter) + 1, blocks.size());
        double[] cycles = loads.zeros();
        for (CriticalPath.Charge charge : run.criticalPath().charges()) {
            Block stage = owners.servedBy(charge.cause());
            boolean remains = stage.role() == Block.Role.TRANSFER
                    || (charge.cause().kind() == Cause.Kind.WORK && later.contains(stage));
            if (stage.equals(waiter) || !remains) cycles = Series.plus(cycles, loads.series(charge.cycles()));
        }
        return cycles;
    }

    private Lever lever(Change change, Block stage) {
        return levers.computeIfAbsent(change, key -> new Lever(change, stage.kind(), loads.zeros()));
    }
}
