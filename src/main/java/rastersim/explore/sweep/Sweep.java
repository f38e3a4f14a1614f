package rastersim.explore.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rastersim.explore.Failure;
import rastersim.explore.Progress;
import rastersim.explore.Tally;
import rastersim.explore.Workers;
import rastersim.explore.sweep.Outcome.Failed;
import rastersim.explore.sweep.Outcome.Measured;
import rastersim.export.Numbers;
import rastersim.export.Summary;
import rastersim.pipeline.RunResult;

/** Runs the points of a grid that its folder does not hold yet, and saves each as it ends. */
public final class Sweep {
    private final Grid grid;
    private final PointStore store;
    private final Consumer<String> news;
    private final WidestDatapath reference = new WidestDatapath();

    /** Where points run. */
    private interface Place {
        List<Outcome> run(List<Point> points, Tally tally);
    }

    public Sweep(Grid grid, Path folder, Consumer<String> news) {
        this.grid = grid;
        this.news = news;
        store = new PointStore(folder.resolve("points"), Fingerprint.ofProgram() + grid.variesPrecision());
    }

    public SweepResult runHere(Workers workers, Progress progress) {
        return complete(
                progress,
                (points, tally) -> workers.map(points, point -> {
                    Outcome outcome = runAndSave(point);
                    tally.add();
                    return outcome;
                }));
    }

    public SweepResult runOn(SlurmArray array, Progress progress) {
        return complete(progress, (points, tally) -> {
            List<Ticket> tickets = points.stream()
                    .map(point -> new Ticket(point.index(), store.key(point)))
                    .toList();
            array.run(tickets, ticket -> store.has(ticket.key()), tally);
            return points.stream()
                    .map(point -> store.load(store.key(point), point).orElseGet(() -> failed(point, array.noResult())))
                    .toList();
        });
    }

    /** One task of a Slurm array. It read the user's files anew, so it makes sure that they are what was submitted. */
    public void runTask(List<Ticket> tickets) {
        for (Ticket ticket : tickets) {
            Point point = grid.point(ticket.index());
            if (!store.key(point).equals(ticket.key())) {
                store.save(
                        ticket.key(), failed(point, "the workload, the config or rastersim changed after submission"));
            } else if (!store.has(ticket.key())) {
                runAndSave(point);
            }
        }
    }

    private SweepResult complete(Progress progress, Place place) {
        grid.check();
        List<Outcome> outcomes = new ArrayList<>();
        List<Point> missing = new ArrayList<>();
        for (Point point : grid.points()) {
            String key = store.key(point);
            Optional<Outcome> saved = store.load(key, point).filter(Measured.class::isInstance);
            saved.ifPresentOrElse(outcomes::add, () -> {
                store.forget(key);
                missing.add(point);
            });
        }
        if (!outcomes.isEmpty()) {
            news.accept("reusing " + outcomes.size() + " of " + Numbers.counted(grid.size(), "point")
                    + " from an earlier sweep");
        }
        if (!missing.isEmpty()) outcomes.addAll(place.run(missing, new Tally(progress, outcomes.size(), grid.size())));
        outcomes.sort(Comparator.comparingInt(outcome -> outcome.point().index()));
        return new SweepResult(grid, outcomes);
    }

    private Outcome runAndSave(Point point) {
        Outcome outcome = measure(point);
        store.save(store.key(point), outcome);
        return outcome;
    }

    private Outcome measure(Point point) {
        try {
            RunResult run = point.subject().simulate(point.config());
            Summary summary = Summary.of(run);
            return new Measured(
                    point, grid.variesPrecision() ? reference.withError(point, summary, run.lastFrame()) : summary);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError fault) {
            return new Failed(point, Failure.of(fault));
        }
    }

    private static Outcome failed(Point point, String message) {
        return new Failed(point, new Failure(Failure.Kind.BAD_INPUT, message));
    }
}
