package rastersim.explore.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
 * a grid. It fails if the grid is faster, or has no point that fits. Arguments and properties are those of
 * {@code AdviceTable}.
 */
public final class BudgetTable {
    private BudgetTable() {}

    public static void main(String[] arguments) throws IOException {
        Workers workers =
                new Workers(Integer.getInteger("jobs", Runtime.getRuntime().availableProcessors()));
        System.out.println("| Workload | Budget | Points that fit | Best of them | Tuned | Designs tried |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        List<String> lost = new ArrayList<>();
        for (Path file : WorkloadFolders.list(arguments)) {
            Subject subject = WorkloadFolders.open(file, Integer.getInteger("width", Integer.MAX_VALUE));
            if (!tuneWins(subject, workers)) lost.add(subject.name());
        }
        if (!lost.isEmpty()) throw new AssertionError("the grid is faster on " + lost);
    }

    /** Prints a row. */
    private static boolean tuneWins(Subject subject, Workers workers) {
        long bits = subject.netlist(Config.DEFAULT).storageBits() / 2;
        List<Config> fitting = grid().filter(point -> subject.netlist(point).storageBits() <= bits)
                .toList();
        if (fitting.isEmpty()) throw new AssertionError("no point of the grid fits for " + subject.name());
        long best = Collections.min(
                workers.map(fitting, point -> subject.simulate(point).totals().cycles()));
        Goal goal = new Goal.Fastest(new Budget(OptionalLong.of(bits), OptionalLong.empty()));
        Tuner.TuningJob job = new Tuner.TuningJob(
                List.of(subject), Config.DEFAULT, Set.of(), goal, Path.of("target", "budget-table"));
        Tuning tuning = new Tuner(job, workers, ProgressListener.NONE).tune();
        TunedDesign tuned = tuning.tuned();
        System.out.println("| `" + subject.name() + "` | " + Numbers.grouped(bits) + " | " + fitting.size() + " | "
                + Numbers.grouped(best) + " | " + Numbers.grouped(tuned.cycles()) + " | "
                + tuning.tried().size() + " |");
        return tuned.storage().bits() <= bits && tuned.cycles() <= best;
    }

    /**
     * 4 depths by 3 tile sizes by 4 sizes of all three large caches, which lie on both sides of the budget at 640x480.
     * With hierarchical z none would fit.
     */
    private static Stream<Config> grid() {
        Stream<String> points = Stream.of("early_z.hierarchical=false");
        points = points.flatMap(point -> Stream.of(2, 4, 8, 12).map(depth -> point + " fifo.depth=" + depth));
        points = points.flatMap(point -> Stream.of(4, 8, 16).map(side -> point + " tile.size=" + side));
        points = points.flatMap(point -> Stream.of(1024, 2048, 4096, 8192)
                .map(bytes -> point
                        + " depth_cache.bytes=N color_cache.bytes=N texture.cache_bytes=N".replace("=N", "=" + bytes)));
        return points.map(point -> Traces.design(point.split(" ")));
    }
}
