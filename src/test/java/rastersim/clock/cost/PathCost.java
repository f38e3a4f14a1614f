package rastersim.clock.cost;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import rastersim.testing.Jvm;

/**
 * Prints what the critical path adds to the host's time on each workload, for docs/performance.md. Java compiles the
 * same code a little differently each time, so {@code -Dforks=N} JVMs each measure it, with this one's flags.
 */
public final class PathCost {
    private static final double WARM_UP_SECONDS = 20;
    private static final double MEASURED_SECONDS = 6;

    /** Set in a fork, to its number. */
    private static final String FORK = "fork";

    private PathCost() {}

    public static void main(String[] workloads) throws Exception {
        Integer fork = Integer.getInteger(FORK);
        if (fork != null) {
            System.out.println(measure(Path.of(workloads[0]), fork % 2 == 0));
            return;
        }
        for (String workload : workloads) {
            double[] added = new double[Math.max(2, Integer.getInteger("forks", 12))];
            for (int i = 0; i < added.length; i++) added[i] = 100 * (inFork(workload, i) - 1);
            double mean = DoubleStream.of(added).sum() / added.length;
            double squares = DoubleStream.of(added)
                    .map(each -> (each - mean) * (each - mean))
                    .sum();
            double error = Math.sqrt(squares / (added.length - 1) / added.length);
            System.out.printf(Locale.ROOT, "%s: adds %.1f%%, standard error %.1f%n", workload, mean, error);
        }
    }

    private static double inFork(String workload, int number) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        arguments.addAll(List.of("-D" + FORK + "=" + number, PathCost.class.getName(), workload));
        String printed = Jvm.succeed(arguments.toArray(String[]::new)).strip();
        return Double.parseDouble(printed.substring(printed.lastIndexOf('\n') + 1));
    }

    /** The ratio of the processor times with the path and without. */
    private static double measure(Path workload, boolean pathFirst) throws ReflectiveOperationException {
        Build with = new Build(UnaryOperator.identity());
        Build without = new Build(PathRemover::rewrite);
        Relay relay = pathFirst
                ? new Relay(List.of(with.runner(workload), without.runner(workload)))
                : new Relay(List.of(without.runner(workload), with.runner(workload)));
        relay.time(WARM_UP_SECONDS);
        double[] seconds = relay.time(MEASURED_SECONDS);
        return pathFirst ? seconds[0] / seconds[1] : seconds[1] / seconds[0];
    }
}
