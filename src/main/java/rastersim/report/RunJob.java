package rastersim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import rastersim.analysis.EmptyFrames;
import rastersim.analysis.IdleSettings;
import rastersim.analysis.ScanOut;
import rastersim.command.CommandStream;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.WhatIf;
import rastersim.explore.Workers;
import rastersim.export.FrameSequence;
import rastersim.export.OutputFolder;
import rastersim.export.RunTables;
import rastersim.export.draws.DrawLog;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Recorders;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Totals;
import rastersim.report.chart.RunCharts;
import rastersim.workload.Workload;

/** All that {@code run} does: from a workload and a config to a folder of results. The caller commits the folder. */
public final class RunJob {
    private final Workload workload;
    private final Config config;
    private final OutputFolder out;
    private final Consumer<String> warnings;
    private final List<String> warned = new ArrayList<>();
    private final FrameSequence frames;
    private final CompletableFuture<Void> chartsReady = CompletableFuture.runAsync(RunCharts::warmUp);

    public RunJob(Workload workload, Config config, OutputFolder out, Consumer<String> warnings) {
        this.workload = workload;
        this.config = config;
        this.out = out;
        this.warnings = warnings;
        frames = new FrameSequence(out);
    }

    /** Streams the workload through the pipeline, and stages its frames as they end. */
    public RunReport simulate(RunListener listener, Recorders recorders) {
        IdleSettings.warnings(config).forEach(this::warn);
        RunResult result;
        DrawLog draws;
        try (CommandStream commands = workload.open(this::warn);
                TraceFolder tables = new TraceFolder(out, false)) {
            Simulation simulation = new Simulation(config, commands);
            draws = new DrawLog(simulation, tables);
            recorders.add(watched -> List.of(draws));
            result = recorders.watch(simulation, saving(frames, listener));
        }
        result.saturations().forEach(saturation -> warn(RunTables.describe(saturation)));
        EmptyFrames.of(result).warning().ifPresent(this::warn);
        ScanOut.warning(result).ifPresent(this::warn);
        return new RunReport(workload.name(), result, draws.worstFrame(), null);
    }

    /** Reads the workload again, this time into memory, and measures single changes to the design. */
    public RunReport withWhatIf(RunReport report, Workers workers, ProgressListener progress) {
        Subject subject = new Subject(workload.name(), workload, toldAlready -> {});
        return new RunReport(
                workload.name(),
                report.result(),
                report.worstFrame(),
                WhatIf.measure(subject, report.result(), workers, progress));
    }

    /** Stages every other file. */
    public void write(RunReport report) {
        chartsReady.exceptionally(failsAgainBelow -> null).join();
        report.write(out, frames.last(), warned);
    }

    private void warn(String warning) {
        warned.add(warning);
        warnings.accept(warning);
    }

    private static RunListener saving(FrameSequence frames, RunListener next) {
        return new RunListener() {
            @Override
            public void frameEnded(Frame frame, Totals totals) {
                frames.add(frame);
                next.frameEnded(frame, totals);
            }

            @Override
            public void progressed(long cycles) {
                next.progressed(cycles);
            }
        };
    }
}
