package rastersim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.analysis.Numbers;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.Subject;
import rastersim.explore.tune.Goal;
import rastersim.explore.tune.Tuner;
import rastersim.explore.tune.Tuning;
import rastersim.export.OutputFolder;
import rastersim.input.BadInputException;
import rastersim.report.TuneReport;

@Command(
        name = "tune",
        description = {
            "Size a design's storage, and write it as tuned.toml: each FIFO's depth, and for a budget or"
                    + " a frame rate also the caches, the tile size and hierarchical z.",
            "After an interruption, the same command goes on from the runs that are saved."
        },
        footer = {
            "  rastersim tune bunny.obj",
            "  rastersim tune a.rtrace b.rtrace --within 5 --set tile.size=8 -o reports/mine",
            "  rastersim tune a.rtrace b.rtrace -c fpga --block-rams 50 --hold tile.size",
            "  rastersim tune a.rtrace -c fpga --fps 30",
            "  rastersim run a.rtrace -c reports/mine/tuned.toml"
        })
final class TuneCommand extends Subcommand {
    @Mixin
    private GoalFlags wanted = new GoalFlags();

    @Option(
            names = "--hold",
            paramLabel = "KEY",
            split = ",",
            completionCandidates = CompletionCommand.SettingKeys.class,
            description = "Keep a setting at the config's value. One that is given with --set is kept too.")
    private List<String> holds = new ArrayList<>();

    @Mixin
    private ReportFlags output = new ReportFlags();

    @Mixin
    private SimulationFlags.SeveralWorkloads input = new SimulationFlags.SeveralWorkloads();

    @Override
    public Integer call() {
        Goal goal = wanted.goal();
        Config config = input.config();
        Set<Setting<?>> held = held(goal);
        List<Subject> subjects = input.subjects(this::warn);
        Path folder = output.folderOr(subjects.get(0).name() + "-tune");
        try (OutputFolder out = open(folder)) {
            Tuning tuning;
            try (ProgressDisplay progress = progress("run")) {
                Tuner tuner = new Tuner(
                        new Tuner.TuningJob(subjects, config, held, goal, folder), output.workers(), progress);
                tuning = tuner.tune();
                if (tuner.reused() > 0) {
                    tell("reused " + Numbers.counted(tuner.reused(), "run") + " from an earlier search");
                }
            }
            tuning.warnings().forEach(this::warn);
            TuneReport report = new TuneReport(tuning);
            report.write(out);
            finish(out, report.text());
        }
        return 0;
    }

    private Set<Setting<?>> held(Goal goal) {
        Set<Setting<?>> held = new HashSet<>();
        input.design.assignments().forEach(assignment -> held.add(assignment.setting()));
        try {
            holds.forEach(key -> held.add(Assignment.named(key)));
        } catch (BadInputException fault) {
            throw new BadInputException("--hold: " + fault.getMessage(), fault);
        }
        if (goal instanceof Goal.Within && held.remove(Settings.FIFO_DEPTH)) {
            warn("fifo.depth is not held, since the depths are all that this search finds; hold a"
                    + " single FIFO by its own key");
        }
        return held;
    }
}
