package rastersim.analysis.advice;

import java.util.List;
import java.util.stream.DoubleStream;
import rastersim.analysis.Numbers;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;

/** The time that clears, copies and loads take on the critical path. The back ends stand still for all of it. */
final class Transfers {
    private final double[] cycles;

    /** The cycles for which they had memory's bus, on average over its channels. */
    private final double onBus;

    private final List<Block> waiting;
    private final double[] none;

    Transfers(RunResult run, Loads loads) {
        Netlist design = run.netlist();
        Owners owners = new Owners(design);
        none = loads.zeros();
        cycles = run.criticalPath().charges().stream()
                .filter(charge -> owners.isTransfer(charge.cause()))
                .map(charge -> loads.series(charge.cycles()))
                .reduce(none, Series::plus);
        List<String> clients = design.inputsOf(owners.memory()).stream()
                .filter(queue -> design.block(queue.writer()).role() == Block.Role.TRANSFER)
                .map(Owners::clientOf)
                .toList();
        onBus = run.memory().stream()
                        .filter(client -> clients.contains(client.name()))
                        .mapToDouble(client -> (double) client.busCycles())
                        .sum()
                / run.channels().size();
        waiting = design.blocks().stream()
                .filter(block -> block.role() == Block.Role.WORK && block.backEnd() != Block.SHARED)
                .toList();
    }

    /** Interval by interval, how long they hold a stage up. */
    double[] of(Block stage) {
        return waiting.contains(stage) ? cycles : none;
    }

    double[] savedBy(Lever lever, Block stage) {
        return waiting.contains(stage) ? lever.savedInTransfers : none;
    }

    /** What is left of a saving in their own stage, given that memory, which works alongside, is no faster. */
    double[] limitedByMemory(double[] saved) {
        double spare = Math.max(0, DoubleStream.of(cycles).sum() - onBus);
        return Series.times(
                saved, Math.min(1, Numbers.ratio(spare, DoubleStream.of(saved).sum())));
    }
}
