package rastersim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.explore.Subject;
import rastersim.explore.slurm.SlurmArray;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.Grid;
import rastersim.explore.sweep.Overrides;
import rastersim.explore.sweep.Point;
import rastersim.explore.sweep.Sweep;
import rastersim.explore.sweep.SweepResult;
import rastersim.export.OutputFolder;
import rastersim.report.SweepReport;

@Command(
        name = "sweep",
        description = {
            "Simulate every combination of some settings, and chart the results.",
            "After an interruption, the same command goes on from the points that are saved."
        },
        footer = {
            "  rastersim sweep bunny.obj",
            "  rastersim sweep a.rtrace b.rtrace --vary tile.size=all --vary memory.latency=0..400:50",
            "  rastersim sweep bunny.obj --vary precision.subpixel_bits=0..8",
            "  rastersim sweep scene.glb --vary fifo.depth=1..1024:x2 --slurm --sbatch=--time=30"
        })
final class SweepCommand extends Subcommand {

    @Option(
            names = "--vary",
            paramLabel = "KEY=VALUES",
            completionCandidates = CompletionCommand.SettingKeys.class,
            description = "A list (2,4,8), a range (1..8, 0..200:20, 1..256:x2) or 'all'. Repeatable."
                    + " Default: FIFO depth by tile size.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private ReportFlags output = new ReportFlags();

    @Mixin
    private SimulationFlags.SeveralWorkloads input = new SimulationFlags.SeveralWorkloads();

    @ArgGroup(validate = false, heading = "%nCluster:%n")
    private SlurmFlags slurm = new SlurmFlags();

    @Override
    public Integer call() throws IOException {
        List<Subject> subjects = input.subjects(this::warn);
        List<String> axes = varied.isEmpty() ? Grid.DEFAULT_AXES : varied;
        Grid grid = new Grid(
                subjects, input.config(), axes.stream().map(Axis::parse).toList());
        Path path = output.folderOr(subjects.get(0).name() + "-sweep");
        Sweep sweep = new Sweep(grid, path, this::tell);
        if (slurm.task != null) {
            sweep.runTask(SlurmArray.pointsOf(slurm.submission, slurm.task));
            return 0;
        }
        SlurmArray cluster = slurm.array(path, commandLine().getParseResult().originalArgs(), this::tell);
        List<String> warnings = new ArrayList<>(Overrides.of(grid, input.design.assignments()));
        List<Point> points = varied.isEmpty() ? grid.pointsThatFit(warnings::add) : grid.checkedPoints();
        warnings.forEach(this::warn);
        try (OutputFolder out = open(path)) {
            SweepResult result;
            try (ProgressDisplay progress = progress("point")) {
                result = cluster == null
                        ? sweep.runHere(points, output.workers(), progress)
                        : sweep.runOn(points, cluster, progress);
            }
            SweepReport report = new SweepReport(result);
            report.warnings().forEach(this::warn);
            if (result.measured().isEmpty()) {
                tell("no point gave a result, so nothing is written");
            } else {
                report.write(out, warnings);
                finish(out, report.text());
            }
            return result.failed().stream()
                    .mapToInt(point -> Failures.exitCode(point.failure().kind()))
                    .max()
                    .orElse(0);
        }
    }
}
