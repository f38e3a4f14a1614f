package rastersim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rastersim.config.Config;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.explore.tune.Tuner;
import rastersim.export.OutputFolder;
import rastersim.input.BadInputException;
import rastersim.report.TuneReport;

@Command(
        name = "tune",
        description = "Find each FIFO's depth for the least storage, and write it as tuned.toml.",
        footer = {
            "  rastersim tune bunny.obj",
            "  rastersim tune a.rtrace b.rtrace --within 5 --set tile.size=8 -o reports/mine",
            "  rastersim run a.rtrace -c reports/mine/tuned.toml"
        })
final class TuneCommand extends Subcommand {
    @Parameters(paramLabel = "WORKLOAD", description = WorkloadFlags.SEVERAL)
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--within",
            paramLabel = "PERCENT",
            description = "Cycles that each workload may add to those with every FIFO at 1024. Default: 1.")
    private String within = "1";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Default: reports/<workload>-tune.")
    private @Nullable Path folder;

    @Mixin
    private ConfigFlags design = new ConfigFlags();

    @Mixin
    private JobsFlag jobs = new JobsFlag();

    @Mixin
    private WorkloadFlags view = new WorkloadFlags();

    @Override
    public Integer call() {
        if (!within.matches("([0-9]{1,6}\\.?|[0-9]{0,6}\\.[0-9]+)%?")) {
            throw new BadInputException("--within takes a percentage, as in 2 or 0.5, not '" + within + "'");
        }
        Config config = design.config();
        List<Subject> subjects = Subject.of(view.workloads(files), this::warn);
        try (OutputFolder out = open(folderOr(folder, subjects.get(0).name() + "-tune"))) {
            TuneReport report;
            try (ProgressDisplay progress = progress("run")) {
                Tuner tuner = new Tuner(subjects, config, new Workers(jobs.count()), progress);
                report = new TuneReport(tuner.tune(Double.parseDouble(within.replace("%", ""))));
            }
            report.write(out);
            finish(out, report.text());
        }
        return 0;
    }
}
