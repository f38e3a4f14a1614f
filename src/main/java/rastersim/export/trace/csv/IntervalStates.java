package rastersim.export.trace.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rastersim.analysis.Numbers;
import rastersim.clock.Activity;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Wires;

/** For each interval, where each stage's cycles went and how full each FIFO was. */
public final class IntervalStates implements Wires.Reader {
    private static final List<Activity> ACTIVITIES = List.of(Activity.values());

    private final Wires wires;
    private final Intervals intervals;
    private final CsvFile stageTable;
    private final CsvFile fifoTable;
    private final StageSums[] stages;
    private final FifoSums[] fifos;
    private long start;
    private long countedUntil;

    /** A level, and its sums since the start of the interval. */
    private static final class StageSums {
        Activity activity = Activity.STARVED;
        final long[] cycles = new long[ACTIVITIES.size()];
    }

    private static final class FifoSums {
        int occupancy;
        long pushes;
        long occupancySum;
        int max;
    }

    public IntervalStates(Wires wires, Intervals intervals, TraceFolder folder) {
        this.wires = wires;
        this.intervals = intervals;
        List<String> header = new ArrayList<>(List.of("start", "end", "stage"));
        ACTIVITIES.forEach(activity -> header.add(activity.label()));
        stageTable = folder.table("trace-interval-stages.csv", header);
        fifoTable = folder.table(
                "trace-interval-fifos.csv",
                List.of("start", "end", "fifo", "pushes", "mean_occupancy", "max_occupancy"));
        stages = wires.stages.stream().map(stage -> new StageSums()).toArray(StageSums[]::new);
        fifos = wires.fifos.stream().map(fifo -> new FifoSums()).toArray(FifoSums[]::new);
        start = intervals.range().from();
        countedUntil = start;
    }

    @Override
    public void sample(long cycle) {
        countUntil(cycle);
        for (int i = 0; i < stages.length; i++) stages[i].activity = wires.activity[i];
        for (int i = 0; i < fifos.length; i++) {
            fifos[i].occupancy = wires.occupancy[i];
            if (wires.push[i]) fifos[i].pushes++;
        }
    }

    @Override
    public void end(long cycle) {
        countUntil(cycle);
        if (countedUntil > start) writeRows();
    }

    private void countUntil(long cycle) {
        while (countedUntil < cycle) {
            long end = intervals.endOf(start);
            long cycles = Math.min(cycle, end) - countedUntil;
            for (StageSums stage : stages) stage.cycles[stage.activity.ordinal()] += cycles;
            for (FifoSums fifo : fifos) {
                fifo.occupancySum += cycles * fifo.occupancy;
                fifo.max = Math.max(fifo.max, fifo.occupancy);
            }
            countedUntil += cycles;
            if (countedUntil == end) writeRows();
        }
    }

    private void writeRows() {
        for (int i = 0; i < stages.length; i++) {
            stageTable
                    .number(start)
                    .number(countedUntil)
                    .word(wires.stages.get(i).name());
            for (long cycles : stages[i].cycles) stageTable.number(cycles);
            stageTable.endRow();
            Arrays.fill(stages[i].cycles, 0);
        }
        for (int i = 0; i < fifos.length; i++) {
            FifoSums fifo = fifos[i];
            String mean = Numbers.plain((double) fifo.occupancySum / (double) (countedUntil - start));
            fifoTable.number(start).number(countedUntil).word(wires.fifos.get(i).name());
            fifoTable.number(fifo.pushes).word(mean).number(fifo.max).endRow();
            fifo.pushes = 0;
            fifo.occupancySum = 0;
            fifo.max = 0;
        }
        start = countedUntil;
    }
}
