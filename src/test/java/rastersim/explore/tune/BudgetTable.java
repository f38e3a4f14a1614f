package rastersim.explore.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import rastersim.analysis.Numbers;
import rastersim.config.Config;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.testing.Traces;
import rastersim.testing.WorkloadFolders;

/**
 * Prints the table of docs/verification.md that sets {@code tune --budget}, with half the default design's bits, beside
 * a grid. Arguments and properties are those of {@code AdviceTable}.
 */
public final class BudgetTable {
    private BudgetTable() {}

    public static void main(String[] arguments) throws IOException {
        Workers workers =
                new Workers(Integer.getInteger("jobs", Runtime.getRuntime().availableProcessors()));
        System.out.println("| Workload | Budget | Points that fit | Best of them | Tuned | Designs tried |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        for (Path file : WorkloadFolders.list(arguments)) {
            Subject subject = WorkloadFolders.open(file, Integer.getInteger("width", Integer.MAX_VALUE));
            long bits = subject.netlist(Config.DEFAULT).storageBits() / 2;
            List<Config> fitting = grid().filter(point -> subject.netlist(point).storageBits() <= bits)
                    .toList();
            String best = workers
                    .map(fitting, point -> subject.simulate(point).totals().cycles())
                    .stream()
                    .min(Long::compare)
                    .map(Numbers::grouped)
                    .orElse("none");
            Goal goal = new Goal.Fastest(new Budget(OptionalLong.of(bits), OptionalLong.empty()));
            Tuner.TuningJob job = new Tuner.TuningJob(
                    List.of(subject), Config.DEFAULT, Set.of(), goal, Path.of("target", "budget-table"));
            Tuning tuning = new Tuner(job, workers, ProgressListener.NONE).tune();
            System.out.println("| `" + subject.name() + "` | " + Numbers.grouped(bits) + " | " + fitting.size() + " | "
                    + best + " | " + Numbers.grouped(tuning.tuned().cycles()) + " | "
                    + tuning.tried().size() + " |");
        }
    }

    /** 4 depths by 3 tile sizes by 4 sizes of all three large caches, small enough for most points to fit. */
    private static Stream<Config> grid() {
        Stream<String> points = Stream.of("early_z.hierarchical=false");
        points = points.flatMap(point -> Stream.of(2, 4, 8, 16).map(depth -> point + " fifo.depth=" + depth));
        points = points.flatMap(point -> Stream.of(4, 8, 16).map(side -> point + " tile.size=" + side));
        points = points.flatMap(point -> Stream.of(1024, 2048, 4096, 8192)
                .map(bytes -> point
                        + " depth_cache.bytes=N color_cache.bytes=N texture.cache_bytes=N".replace("=N", "=" + bytes)));
        return points.map(point -> Traces.design(point.split(" ")));
    }
}
