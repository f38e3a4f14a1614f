package rastersim.explore.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.explore.Failure;
import rastersim.explore.ProgressListener;
import rastersim.explore.RunCounter;
import rastersim.explore.Workers;
import rastersim.explore.slurm.SlurmArray;
import rastersim.explore.slurm.TaskPoint;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.pipeline.RunResult;

/** Runs the points of a grid that its folder does not hold yet, and saves each as it ends. */
public final class Sweep {
    private final Grid grid;
    private final PointStore store;
    private final Consumer<String> news;
    private final WidestDatapath reference = new WidestDatapath();

    /** Where points run. */
    private interface Place {
        List<PointResult> run(List<Point> points, RunCounter counter);
    }

    public Sweep(Grid grid, Path folder, Consumer<String> news) {
        this.grid = grid;
        this.news = news;
        store = new PointStore(folder.resolve("points"), Fingerprint.ofProgram() + grid.variesPrecision());
    }

    public SweepResult runHere(Workers workers, ProgressListener progress) {
        return complete(
                progress,
                (points, counter) -> workers.map(points, point -> {
                    PointResult outcome = runAndSave(point);
                    counter.add();
                    return outcome;
                }));
    }

    public SweepResult runOn(SlurmArray array, ProgressListener progress) {
        return complete(progress, (points, counter) -> {
            List<TaskPoint> sent = points.stream()
                    .map(point -> new TaskPoint(point.index(), store.key(point)))
                    .toList();
            Path logs = array.run(sent, point -> store.has(point.key()), counter::add);
            String noResult = "its Slurm task ended with no result; the logs are in " + logs;
            return points.stream()
                    .map(point -> store.load(store.key(point), point).orElseGet(() -> failed(point, noResult)))
                    .toList();
        });
    }

    /** One task of a Slurm array. It read the user's files anew, so it makes sure that they are what was submitted. */
    public void runTask(List<TaskPoint> points) {
        for (TaskPoint sent : points) {
            Point point = grid.point(sent.index());
            if (!store.key(point).equals(sent.key())) {
                store.save(sent.key(), failed(point, "the workload, the config or rastersim changed after submission"));
            } else if (!store.has(sent.key())) {
                runAndSave(point);
            }
        }
    }

    private SweepResult complete(ProgressListener progress, Place place) {
        grid.check();
        List<PointResult> outcomes = new ArrayList<>();
        List<Point> missing = new ArrayList<>();
        for (Point point : grid.points()) {
            String key = store.key(point);
            Optional<PointResult> saved = store.load(key, point).filter(Measured.class::isInstance);
            saved.ifPresentOrElse(outcomes::add, () -> {
                store.forget(key);
                missing.add(point);
            });
        }
        if (!outcomes.isEmpty()) {
            news.accept("reusing " + outcomes.size() + " of " + Numbers.counted(grid.size(), "point")
                    + " from an earlier sweep");
        }
        if (!missing.isEmpty()) {
            outcomes.addAll(place.run(missing, new RunCounter(progress, outcomes.size(), grid.size())));
        }
        outcomes.sort(Comparator.comparingInt(outcome -> outcome.point().index()));
        return new SweepResult(grid, outcomes);
    }

    private PointResult runAndSave(Point point) {
        PointResult outcome = measure(point);
        store.save(store.key(point), outcome);
        return outcome;
    }

    private PointResult measure(Point point) {
        try {
            RunResult run = point.subject().simulate(point.config());
            Summary summary = Summary.of(run);
            return new Measured(
                    point, grid.variesPrecision() ? reference.withError(point, summary, run.lastFrame()) : summary);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError fault) {
            return new Failed(point, Failure.of(fault));
        }
    }

    private static PointResult failed(Point point, String message) {
        return new Failed(point, new Failure(Failure.Kind.BAD_INPUT, message));
    }
}
