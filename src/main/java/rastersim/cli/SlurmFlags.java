package rastersim.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rastersim.explore.slurm.SlurmArray;
import rastersim.input.BadInputException;

/** The flags that send a sweep to a cluster. */
final class SlurmFlags {
    @Option(
            names = "--slurm",
            description = "Run the points as a Slurm job array, and wait. Nodes must see these files.")
    boolean enabled;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Passed to sbatch, as in --sbatch=--mem=4G. Repeatable.")
    List<String> sbatch = new ArrayList<>();

    @Option(
            names = "--max-tasks",
            paramLabel = "N",
            description = "Pack the points into at most N tasks. Default: the cluster's limit.")
    @Nullable
    Integer maxTasks;

    @Option(names = SlurmArray.TASK_FLAG, hidden = true)
    @Nullable
    Integer task;

    @Option(names = SlurmArray.SUBMISSION_FLAG, hidden = true)
    Path submission = Path.of("");

    /** Null without {@code --slurm}. The tasks repeat {@code arguments}, this command line, in a JVM like this one. */
    @Nullable
    SlurmArray array(Path folder, List<String> arguments, Consumer<String> news) {
        if (!enabled && (!sbatch.isEmpty() || maxTasks != null)) {
            throw new BadInputException("--sbatch and --max-tasks need --slurm");
        }
        if (!enabled) return null;
        if (maxTasks != null && maxTasks < 1) throw new BadInputException("--max-tasks must be at least 1");
        List<String> program = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-[XD].*") && !option.startsWith("-Xrun"))
                .forEach(program::add);
        program.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), arguments.get(0)));
        List<String> rest = arguments.subList(1, arguments.size());
        return new SlurmArray(
                folder,
                new SlurmArray.Options(program, rest, sbatch, maxTasks == null ? Integer.MAX_VALUE : maxTasks),
                news);
    }
}
