package rastersim.api;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.analysis.EmptyFrames;
import rastersim.command.CommandStream;
import rastersim.datapath.RenderResult;
import rastersim.datapath.Renderer;
import rastersim.export.Fonts;
import rastersim.export.OutputFolder;
import rastersim.export.RunTables;
import rastersim.export.trace.TraceFiles;
import rastersim.export.trace.TraceKind;
import rastersim.export.trace.TraceOptions;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.Recorders;
import rastersim.fixed.Saturation;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.report.RunJob;
import rastersim.report.RunReport;

/**
 * Runs and renders scenes on one design. It is immutable, so several threads may use it at once, as long as its probes
 * allow that.
 */
public final class Simulator {
    private final Design design;
    private final List<Probe> probes;
    private final Consumer<String> warnings;

    private Simulator(Design design, List<Probe> probes, Consumer<String> warnings) {
        this.design = Objects.requireNonNull(design);
        this.probes = List.copyOf(probes);
        this.warnings = Objects.requireNonNull(warnings);
    }

    public static Simulator of(Design design) {
        return new Simulator(design, List.of(), warning -> System.err.println("rastersim: warning: " + warning));
    }

    /** A copy whose runs one more probe watches. */
    public Simulator withProbe(Probe probe) {
        return new Simulator(
                design, Stream.concat(probes.stream(), Stream.of(probe)).toList(), warnings);
    }

    /** A copy that sends warnings here, and not to standard error. */
    public Simulator withWarnings(Consumer<String> receiver) {
        return new Simulator(design, probes, receiver);
    }

    /** Simulates cycle by cycle, and writes no file. */
    public Result run(Scene scene) {
        return RastersimException.translating(() -> {
            try (CommandStream commands = scene.workload.open(warnings)) {
                Simulation simulation = new Simulation(design.config, commands);
                RunResult run = withProbes(new Recorders()).watch(simulation, RunListener.NONE);
                warnOf(run.saturations());
                EmptyFrames.of(run).warning().ifPresent(warnings);
                return new Result(run);
            }
        });
    }

    /**
     * Simulates, and writes the files of {@code rastersim run -o folder}.
     *
     * @param traces as for {@code --trace}: any of csv, vcd, perfetto, vectors, memory and view
     */
    public Result run(Scene scene, Path folder, String... traces) {
        return run(scene, folder, CycleRange.ALL.from(), CycleRange.ALL.to(), traces);
    }

    /** The same, with traces only from one cycle up to, but not including, another. */
    public Result run(Scene scene, Path folder, long fromCycle, long toCycle, String... traces) {
        return RastersimException.translating(() -> {
            Set<TraceKind> kinds = Stream.of(traces).map(TraceKind::named).collect(Collectors.toSet());
            return write(scene, folder, TraceOptions.of(kinds, new CycleRange(fromCycle, toCycle)));
        });
    }

    /** Draws with no clock and no probes: the last frame of a run, bit for bit. */
    public BufferedImage render(Scene scene) {
        return RastersimException.translating(() -> {
            try (CommandStream commands = scene.workload.open(warnings)) {
                RenderResult rendered = new Renderer(design.config).render(commands, frame -> {});
                warnOf(rendered.saturations());
                EmptyFrames.of(rendered).warning().ifPresent(warnings);
                return Result.imageOf(rendered.lastFrame());
            }
        });
    }

    private Result write(Scene scene, Path folder, TraceOptions traced) {
        try (OutputFolder out = new OutputFolder(folder, "run", warnings)) {
            RunJob job = new RunJob(scene.workload, design.config, out, warnings);
            RunReport report;
            try (TraceFiles traces = new TraceFiles(scene.workload.name(), traced, design.config, out, warnings)) {
                report = job.simulate(RunListener.NONE, withProbes(traces.recorders()));
            }
            job.write(report);
            if (!Fonts.available()) warnings.accept(Fonts.missing());
            out.commit();
            return new Result(report.result());
        }
    }

    private Recorders withProbes(Recorders recorders) {
        for (Probe probe : probes) recorders.add(simulation -> List.of(new ProbeAdapter(probe)));
        return recorders;
    }

    private void warnOf(List<Saturation> saturations) {
        saturations.forEach(saturation -> warnings.accept(RunTables.describe(saturation)));
    }
}
