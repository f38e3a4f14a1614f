package rastersim.export.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rastersim.config.Config;
import rastersim.export.OutputFolder;
import rastersim.export.trace.csv.ChangeTables;
import rastersim.export.trace.csv.IntervalCounts;
import rastersim.export.trace.csv.IntervalStates;
import rastersim.export.trace.csv.Intervals;
import rastersim.export.trace.csv.PrimitiveTables;
import rastersim.export.trace.csv.TileCounts;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.memory.MemoryTrace;
import rastersim.export.trace.perfetto.PerfettoFile;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.pixel.PixelHistory;
import rastersim.export.trace.vcd.VcdFile;
import rastersim.export.trace.vectors.VectorFiles;
import rastersim.export.trace.view.ViewFile;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.PrimitiveTracker;
import rastersim.export.trace.watch.Recorder;
import rastersim.export.trace.watch.Recorders;
import rastersim.export.trace.watch.Wires;
import rastersim.pipeline.Simulation;

/** The files that one run's {@link TraceOptions} ask for, from the first cycle until they are closed. */
public final class TraceFiles implements AutoCloseable {
    private final String workload;
    private final TraceOptions options;
    private final Config config;
    private final TraceFolder folder;
    private final Consumer<String> warnings;

    /** The files are staged; the caller commits the folder once this is closed. */
    public TraceFiles(
            String workload, TraceOptions options, Config config, OutputFolder out, Consumer<String> warnings) {
        this.workload = workload;
        this.options = options;
        this.config = config;
        this.warnings = warnings;
        folder = new TraceFolder(out, options.gzip());
    }

    /** What is to watch the run; the caller may add recorders of its own. */
    public Recorders recorders() {
        Recorders recorders = new Recorders();
        if (!options.isEmpty()) recorders.add(this::open);
        return recorders;
    }

    private List<Recorder> open(Simulation simulation) {
        CycleRange range = options.cycles();
        List<Recorder> recorders = new ArrayList<>();
        List<Wires.Reader> wireReaders = new ArrayList<>();
        List<PrimitiveTracker.Reader> primitiveReaders = new ArrayList<>();
        Wires wires = new Wires(simulation.stages(), simulation.fifos(), range, wireReaders);
        for (Pixel pixel : options.pixels()) recorders.add(new PixelHistory(pixel, simulation, range, folder));
        if (options.kinds().contains(TraceKind.CSV)) {
            Intervals intervals = new Intervals(range, options.interval());
            wireReaders.add(new ChangeTables(wires, folder));
            wireReaders.add(new IntervalStates(wires, intervals, folder));
            primitiveReaders.add(new PrimitiveTables(simulation.netlist(), folder));
            recorders.add(new IntervalCounts(intervals, folder));
            recorders.add(new TileCounts(simulation.tiles(), range, folder));
        }
        if (options.kinds().contains(TraceKind.VCD)) wireReaders.add(new VcdFile(wires, folder));
        if (options.kinds().contains(TraceKind.PERFETTO)) {
            PerfettoFile perfetto = new PerfettoFile(wires, range, folder);
            wireReaders.add(perfetto);
            primitiveReaders.add(perfetto);
        }
        if (options.kinds().contains(TraceKind.VECTORS)) {
            recorders.add(new VectorFiles(simulation.fifos(), config, range, folder, warnings));
        }
        if (options.kinds().contains(TraceKind.MEMORY)) recorders.add(new MemoryTrace(config, range, folder));
        ViewFile view = options.kinds().contains(TraceKind.VIEW)
                ? new ViewFile(workload, simulation, range, folder, warnings)
                : null;
        if (view != null) {
            recorders.addAll(view.recorders());
            wireReaders.add(view.levelsOf(wires));
            primitiveReaders.add(view.primitives());
        }
        if (!primitiveReaders.isEmpty()) {
            recorders.add(new PrimitiveTracker(simulation, range, folder, primitiveReaders));
        }
        if (!wireReaders.isEmpty()) recorders.add(wires);
        if (view != null) recorders.add(view);
        recorders.add(new Recorder() {
            @Override
            public void finish(long cycles) {
                if (cycles > range.from()) return;
                warnings.accept("the traces are empty: they start in cycle " + range.from() + ", but the run has only "
                        + cycles + " cycles");
            }
        });
        return recorders;
    }

    @Override
    public void close() {
        folder.close();
    }
}
