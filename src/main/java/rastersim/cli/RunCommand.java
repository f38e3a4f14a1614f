package rastersim.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.config.Config;
import rastersim.explore.ProgressListener;
import rastersim.explore.Workers;
import rastersim.export.OutputFolder;
import rastersim.export.trace.TraceFiles;
import rastersim.export.trace.TraceOptions;
import rastersim.pipeline.RunListener;
import rastersim.report.RunJob;
import rastersim.report.RunReport;
import rastersim.workload.Workload;

@Command(
        name = "run",
        description = "Simulate a workload cycle by cycle, and write images, statistics and a report.",
        footer = {
            "  rastersim run",
            "  rastersim run --trace view",
            "  rastersim run bunny.obj --size 1280x720 -o reports/bunny",
            "  rastersim run traces/fill.rtrace -c fpga --set fifo.depth=8",
            "  rastersim run traces/memory.rtrace --what-if",
            "  rastersim run --trace csv,vcd --cycles 0..20000 --pixel 320,240",
            "  rastersim run scene.glb --eye 3,2,5 --orbit 24"
        })
final class RunCommand extends Subcommand {
    @Mixin
    private ReportFlags output = new ReportFlags();

    @Option(
            names = "--what-if",
            description = "Also improve each timing setting in turn, and rank the gains with the bits that they cost.")
    private boolean whatIf;

    @Mixin
    private TraceFlags tracing = new TraceFlags();

    @Mixin
    private SimulationFlags.OneWorkload input = new SimulationFlags.OneWorkload();

    @Override
    public Integer call() {
        Config config = input.config();
        TraceOptions traced = tracing.options();
        Workers workers = output.workers();
        Workload workload = input.workload();
        try (OutputFolder out = open(output.folderOr(workload.name()))) {
            RunJob job = new RunJob(workload, config, out, this::warn);
            RunReport report;
            try (TraceFiles traces = new TraceFiles(workload.name(), traced, config, out, this::warn);
                    ProgressDisplay progress = progress("cycle")) {
                report = job.simulate(showing(progress), traces.recorders());
            }
            if (whatIf) {
                try (ProgressDisplay progress = progress("run")) {
                    report = job.withWhatIf(report, workers, progress);
                }
            }
            job.write(report);
            finish(out, report.text());
            TraceFlags.printResults(traced, out.path(), commandLine().getOut());
        }
        return 0;
    }

    private static RunListener showing(ProgressListener progress) {
        return new RunListener() {
            @Override
            public void progressed(long cycles) {
                progress.update(cycles, ProgressListener.UNKNOWN);
            }
        };
    }
}
