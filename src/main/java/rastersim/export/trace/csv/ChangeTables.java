package rastersim.export.trace.csv;

import java.util.List;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Changes;
import rastersim.export.trace.watch.Stretches;
import rastersim.export.trace.watch.Wires;

/** {@code trace-stages.csv} and {@code trace-fifos.csv}: a row for each change. */
public final class ChangeTables implements Wires.Reader {
    private final Wires wires;
    private final Stretches stretches;
    private final Changes occupancies;
    private final CsvFile fifos;

    public ChangeTables(Wires wires, TraceFolder folder) {
        this.wires = wires;
        CsvFile stages = folder.table("trace-stages.csv", List.of("stage", "start", "end", "state"));
        stretches = new Stretches(
                wires,
                (stage, start, end, activity) -> stages.word(
                                wires.stages.get(stage).name())
                        .number(start)
                        .number(end)
                        .word(activity.label())
                        .endRow());
        fifos = folder.table("trace-fifos.csv", List.of("cycle", "fifo", "occupancy"));
        occupancies = new Changes(wires.fifos.size());
    }

    @Override
    public void sample(long cycle) {
        stretches.sample(cycle);
        for (int fifo = 0; fifo < wires.occupancy.length; fifo++) {
            if (!occupancies.update(fifo, wires.occupancy[fifo])) continue;
            fifos.number(cycle)
                    .word(wires.fifos.get(fifo).name())
                    .number(wires.occupancy[fifo])
                    .endRow();
        }
    }

    @Override
    public void end(long cycle) {
        stretches.end(cycle);
    }
}
