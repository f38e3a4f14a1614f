package rastersim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.explore.Workers;

/** What every command that writes a report takes: its folder, and the threads that may work on it. */
final class ReportFlags {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Default: a folder in reports/, named after the workload.")
    private @Nullable Path folder;

    @Mixin
    private JobsFlag jobs = new JobsFlag();

    /** The folder given with {@code -o}, or else {@code reports/NAME}. */
    Path folderOr(String name) {
        return folder != null ? folder : Path.of("reports", name.matches("\\.*") ? "workload" : name);
    }

    Workers workers() {
        return new Workers(jobs.count());
    }
}
