package rastersim.explore.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.explore.Failure;
import rastersim.explore.ProgressListener;
import rastersim.explore.ResultFiles;
import rastersim.explore.RunCounter;
import rastersim.explore.Workers;
import rastersim.explore.slurm.SlurmArray;
import rastersim.explore.slurm.TaskPoint;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.pipeline.RunResult;

/** Runs the points of a grid that its folder does not hold yet, and saves each as it ends. */
public final class Sweep {
    private static final Failure CHANGED =
            new Failure(Failure.Kind.BAD_INPUT, "the workload, the config or rastersim changed after submission");

    private final Grid grid;
    private final PointStore store;
    private final Consumer<String> news;
    private final WidestDatapath reference = new WidestDatapath();

    /** Where points run. Results may be passed on in any order, from any thread. */
    private interface Place {
        void run(List<Point> points, Consumer<PointResult> results, RunCounter counter);
    }

    public Sweep(Grid grid, Path folder, Consumer<String> news) {
        this.grid = grid;
        this.news = news;
        store = new PointStore(new ResultFiles(folder.resolve("points"), String.valueOf(grid.variesPrecision())));
    }

    public SweepResult runHere(List<Point> points, Workers workers, ProgressListener progress) {
        return complete(
                points,
                progress,
                (missing, results, counter) -> workers.forEach(missing, point -> {
                    results.accept(runAndSave(point));
                    counter.add();
                }));
    }

    public SweepResult runOn(List<Point> points, SlurmArray array, ProgressListener progress) {
        return complete(points, progress, (missing, results, counter) -> {
            List<TaskPoint> sent = missing.stream()
                    .map(point -> new TaskPoint(point.index(), store.key(point)))
                    .toList();
            Path logs = array.run(sent, point -> store.has(point.key()), counter::add);
            Failure noResult =
                    new Failure(Failure.Kind.BAD_INPUT, "its Slurm task ended with no result; the logs are in " + logs);
            for (Point point : missing) {
                results.accept(store.load(store.key(point), point).orElseGet(() -> new Failed(point, noResult)));
            }
        });
    }

    /** One task of a Slurm array. It read the user's files anew, so it makes sure that they are what was submitted. */
    public void runTask(List<TaskPoint> points) {
        for (TaskPoint sent : points) {
            Point point = grid.point(sent.index());
            if (!store.key(point).equals(sent.key())) {
                store.save(sent.key(), point, CHANGED);
            } else if (!store.has(sent.key())) {
                runAndSave(point);
            }
        }
    }

    private SweepResult complete(List<Point> points, ProgressListener progress, Place place) {
        PointResult[] results = new PointResult[grid.size()];
        Consumer<PointResult> keep = result -> results[result.point().index()] = result;
        List<Point> missing = new ArrayList<>();
        for (Point point : points) {
            String key = store.key(point);
            store.load(key, point).filter(Measured.class::isInstance).ifPresentOrElse(keep, () -> {
                store.forget(key);
                missing.add(point);
            });
        }
        int reused = points.size() - missing.size();
        if (reused > 0) {
            news.accept(
                    "reusing " + reused + " of " + Numbers.counted(points.size(), "point") + " from an earlier sweep");
        }
        if (!missing.isEmpty()) {
            place.run(missing, keep, new RunCounter(progress, reused, points.size()));
        }
        return new SweepResult(
                grid, points.stream().map(point -> results[point.index()]).toList());
    }

    private PointResult runAndSave(Point point) {
        Summary summary;
        try {
            summary = measure(point);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError fault) {
            return store.save(store.key(point), point, Failure.of(fault));
        }
        return store.save(point, summary);
    }

    private Summary measure(Point point) {
        RunResult run = point.subject().simulate(point.config());
        Summary summary = Summary.of(run);
        return grid.variesPrecision() ? reference.withError(point, summary, run.lastFrame()) : summary;
    }
}
