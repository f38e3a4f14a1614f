package rastersim.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.config.Config;
import rastersim.explore.Subject;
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

    @Option(
            names = "--within",
            paramLabel = "PERCENT",
            description = "Cycles that each workload may add to those with every FIFO at 1024. Default: 1.")
    private String within = "1";

    @Mixin
    private ReportFlags output = new ReportFlags();

    @Mixin
    private SimulationFlags.SeveralWorkloads input = new SimulationFlags.SeveralWorkloads();

    @Override
    public Integer call() {
        if (!within.matches("([0-9]{1,6}\\.?|[0-9]{0,6}\\.[0-9]+)%?")) {
            throw new BadInputException("--within takes a percentage, as in 2 or 0.5, not '" + within + "'");
        }
        Config config = input.config();
        List<Subject> subjects = input.subjects(this::warn);
        try (OutputFolder out = open(output.folderOr(subjects.get(0).name() + "-tune"))) {
            TuneReport report;
            try (ProgressDisplay progress = progress("run")) {
                Tuner tuner = new Tuner(subjects, config, output.workers(), progress);
                report = new TuneReport(tuner.tune(Double.parseDouble(within.replace("%", ""))));
            }
            report.write(out);
            finish(out, report.text());
        }
        return 0;
    }
}
