package rastersim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rastersim.config.Config;
import rastersim.explore.Subject;
import rastersim.workload.Workload;

/** What every command that simulates takes: the design, the workloads, and how they are viewed. */
abstract class SimulationFlags {
    @Mixin
    ConfigFlags design = new ConfigFlags();

    @Mixin
    WorkloadFlags view = new WorkloadFlags();

    final Config config() {
        return design.config();
    }

    /** For a command that takes one workload. */
    static final class OneWorkload extends SimulationFlags {
        @Parameters(arity = "0..1", paramLabel = "WORKLOAD", description = WorkloadFlags.ONE)
        private @Nullable Path file;

        Workload workload() {
            return view.workload(file);
        }
    }

    /** For a command that takes any number. */
    static final class SeveralWorkloads extends SimulationFlags {
        @Parameters(paramLabel = "WORKLOAD", description = WorkloadFlags.SEVERAL)
        private List<Path> files = new ArrayList<>();

        List<Subject> subjects(Consumer<String> warnings) {
            return Subject.of(view.workloads(files), warnings);
        }
    }
}
