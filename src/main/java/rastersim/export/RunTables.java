package rastersim.export;

import java.util.ArrayList;
import java.util.List;
import rastersim.analysis.BlockRams;
import rastersim.analysis.EmptyFrames;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.analysis.advice.Bottleneck;
import rastersim.clock.Activity;
import rastersim.clock.FifoStats;
import rastersim.clock.StageStats;
import rastersim.fixed.Saturation;
import rastersim.memory.Storage;
import rastersim.memory.port.ChannelStats;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Copies;

/** The CSV files of a run, {@link Summary} aside. */
public final class RunTables {
    private RunTables() {}

    public static Table stages(RunResult run) {
        Table table = new Table(
                "stage", "busy", "starved", "blocked", "memory", "hazard", "items_in", "items_out", "utilisation");
        for (StageStats stage : run.totals().stages()) {
            table.add(
                    stage.name(),
                    stage.busy(),
                    stage.starved(),
                    stage.blocked(),
                    stage.memory(),
                    stage.hazard(),
                    stage.itemsIn(),
                    stage.itemsOut(),
                    perCycle(stage.busy(), run));
        }
        return table;
    }

    public static Table fifos(RunResult run) {
        Table table = new Table(
                "fifo",
                "depth",
                "width_bits",
                "pushes",
                "max_occupancy",
                "mean_occupancy",
                "cycles_full",
                "cycles_empty");
        for (FifoStats fifo : run.fifos()) {
            table.add(
                    fifo.name(),
                    fifo.depth(),
                    fifo.widthBits(),
                    fifo.pushes(),
                    fifo.maxOccupancy(),
                    perCycle(fifo.occupancySum(), run),
                    fifo.cyclesFull(),
                    fifo.cyclesEmpty());
        }
        return table;
    }

    public static Table memory(RunResult run) {
        Table table = new Table(
                "client",
                "cache_bytes",
                "hits",
                "misses",
                "hit_rate",
                "requests",
                "bytes_read",
                "bytes_written",
                "bus_share",
                "row_hits",
                "row_misses",
                "activates");
        for (ClientStats client : run.memory()) {
            table.add(
                    client.name(),
                    client.cacheBytes(),
                    client.hits(),
                    client.misses(),
                    Numbers.ratio((double) client.hits(), (double) (client.hits() + client.misses())),
                    client.requests(),
                    client.bytesRead(),
                    client.bytesWritten(),
                    perCycle(client.busCycles(), run) / run.channels().size(),
                    client.rows().hits(),
                    client.rows().misses(),
                    client.rows().activates());
        }
        return table;
    }

    public static Table channels(RunResult run) {
        Table table = new Table("channel", "bytes", "bus_utilisation");
        for (ChannelStats channel : run.channels()) {
            table.add(table.rows().size() + 1, channel.bytes(), perCycle(channel.busCycles(), run));
        }
        return table;
    }

    public static Table storage(RunResult run) {
        BlockRams blocks = BlockRams.of(run.config());
        Table table = new Table("part", "kind", "bits", "block_rams", "words", "width_bits");
        for (Storage memory : run.netlist().storage()) {
            table.add(
                    memory.part(),
                    memory.kind().label(),
                    memory.bits(),
                    blocks.blocksFor(memory),
                    memory.words(),
                    memory.widthBits());
        }
        return table;
    }

    /** With several back ends. */
    public static Table tiles(RunResult run) {
        TileLoad load = run.tileLoad();
        Table table = new Table("column", "row", "backend", "cycles");
        for (int tile = 0; tile < load.cycles().length; tile++) {
            int backEnd = load.backEnds()[tile];
            table.add(tile % load.columns(), tile / load.columns(), backEnd < 0 ? "" : backEnd, load.cycles()[tile]);
        }
        return table;
    }

    public static Table frames(RunResult run) {
        List<String> header = new ArrayList<>(List.of("frame", "cycles", "bottleneck", "overdraw", "memory_bytes"));
        for (Count count : Count.values()) header.add(count.label());
        Table table = new Table(header);
        EmptyFrames empty = EmptyFrames.of(run);
        List<Bottleneck> bottlenecks = Bottleneck.ofFrames(run);
        int number = 0;
        for (Totals frame : run.frames()) {
            boolean drawn = empty.reason(number).isEmpty();
            List<Object> row = new ArrayList<>(List.of(
                    run.firstFrame() + number++,
                    frame.cycles(),
                    drawn ? bottlenecks.get(number - 1).stage() : EmptyFrames.NO_BOTTLENECK,
                    Summary.overdraw(frame),
                    frame.memoryBytes()));
            for (Count count : Count.values()) row.add(frame.get(count));
            table.addRow(row);
        }
        return table;
    }

    public static Table saturations(List<Saturation> saturations) {
        Table table = new Table("value", "count", "first_primitive");
        saturations.forEach(each -> table.add(each.value(), each.count(), each.firstPrimitive()));
        return table;
    }

    /** A saturation as a warning. */
    public static String describe(Saturation saturation) {
        return saturation.value() + " saturated " + Numbers.counted(saturation.count(), "time")
                + ", first in primitive " + saturation.firstPrimitive() + "; the image may be wrong there";
    }

    /** The share of cycles that a kind of stage spent in a state, as the mean over its copies. */
    public static double meanShare(Copies stages, Activity state, RunResult run) {
        return perCycle(stages.sum(place -> run.totals().stages().get(place).cycles(state)), run) / stages.count();
    }

    public static double perCycle(long count, RunResult run) {
        return Numbers.ratio((double) count, (double) run.totals().cycles());
    }
}
