package rastersim.explore.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.explore.Failure;
import rastersim.explore.ResultFiles;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.export.DiskFaults;
import rastersim.input.BadInputException;

/** A sweep's finished points on disk, the failed ones too. */
final class PointStore {
    private static final String FAILED = "failed";

    private final ResultFiles files;

    /** Points that fail alike share one message. */
    private final Map<Failure, Failure> failures = new ConcurrentHashMap<>();

    PointStore(ResultFiles files) {
        this.files = files;
    }

    String key(Point point) {
        return files.key(point.subject(), point.config());
    }

    Measured save(Point point, Summary summary) {
        files.write(key(point), summary.table());
        return new Measured(point, summary, this);
    }

    Failed save(String key, Point point, Failure failure) {
        files.write(
                key, new Table("metric", "value").add(FAILED, failure.kind()).add("error", failure.message()));
        return failed(point, failure);
    }

    Optional<PointResult> load(String key, Point point) {
        return files.read(key)
                .map(saved -> saved.metrics().containsKey(FAILED)
                        ? failed(point, new Failure(Failure.Kind.valueOf(saved.text(FAILED)), saved.text("error")))
                        : new Measured(point, saved, this));
    }

    /** Of a point that was measured. */
    Summary summary(Point point) {
        String key = key(point);
        return files.read(key)
                .filter(saved -> !saved.metrics().containsKey(FAILED))
                .orElseThrow(() -> new BadInputException(files.file(key)
                        + " was removed or changed during the sweep; the same command runs that point again"));
    }

    boolean has(String key) {
        return Files.exists(files.file(key));
    }

    void forget(String key) {
        try {
            if (has(key)) Files.deleteIfExists(files.file(key));
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(files.file(key), fault);
        }
    }

    private Failed failed(Point point, Failure failure) {
        return new Failed(point, failures.computeIfAbsent(failure, first -> first));
    }
}
