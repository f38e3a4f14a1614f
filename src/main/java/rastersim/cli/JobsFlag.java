package rastersim.cli;

import picocli.CommandLine.Option;
import rastersim.input.BadInputException;

/** How many threads may work. No result depends on it. */
final class JobsFlag {
    private static final int MOST = 1024;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Threads to use. Default: all cores.")
    private int jobs = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    int count() {
        if (jobs < 1 || jobs > MOST) throw new BadInputException("--jobs must be from 1 to " + MOST + ", not " + jobs);
        return jobs;
    }
}
