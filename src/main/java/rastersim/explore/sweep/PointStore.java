package rastersim.explore.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rastersim.analysis.Sha256;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.config.ConfigWriter;
import rastersim.explore.Failure;
import rastersim.explore.Subject;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.export.Csv;
import rastersim.export.DiskFaults;
import rastersim.export.StagedFile;
import rastersim.input.BadInputException;

/** Finished points on disk, a file each, named by a hash of the program, the workload's content and the config. */
final class PointStore {
    private static final String FAILED = "failed";

    private final Path folder;
    private final String context;
    private final Map<Subject, String> contents = new ConcurrentHashMap<>();

    /** Points that fail alike share one message. */
    private final Map<Failure, Failure> failures = new ConcurrentHashMap<>();

    /** The context is whatever else the results depend on. */
    PointStore(Path folder, String context) {
        this.folder = folder;
        this.context = context;
    }

    String key(Point point) {
        String content = contents.computeIfAbsent(point.subject(), subject -> Fingerprint.of(subject.recording()));
        Sha256 hash = new Sha256().add(context).add(content);
        ConfigWriter.changes(point.config()).forEach(hash::add);
        return hash.hex().substring(0, 32);
    }

    Measured save(Point point, Summary summary) {
        write(key(point), summary.table());
        return new Measured(point, summary, this);
    }

    Failed save(String key, Point point, Failure failure) {
        write(key, new Table("metric", "value").add(FAILED, failure.kind()).add("error", failure.message()));
        return failed(point, failure);
    }

    Optional<PointResult> load(String key, Point point) {
        return read(key)
                .map(saved -> saved.metrics().containsKey(FAILED)
                        ? failed(point, new Failure(Failure.Kind.valueOf(saved.text(FAILED)), saved.text("error")))
                        : new Measured(point, saved, this));
    }

    /** Of a point that was measured. */
    Summary summary(Point point) {
        String key = key(point);
        return read(key)
                .filter(saved -> !saved.metrics().containsKey(FAILED))
                .orElseThrow(() -> new BadInputException(file(key)
                        + " was removed or changed during the sweep; the same command runs that point again"));
    }

    boolean has(String key) {
        return Files.exists(file(key));
    }

    void forget(String key) {
        try {
            if (has(key)) Files.deleteIfExists(file(key));
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(file(key), fault);
        }
    }

    private Path file(String key) {
        return folder.resolve(key + ".csv");
    }

    private Failed failed(Point point, Failure failure) {
        return new Failed(point, failures.computeIfAbsent(failure, first -> first));
    }

    /** The last row repeats the key, so a file that a crash of the machine cut short is not believed. */
    private void write(String key, Table table) {
        StagedFile.write(file(key), Csv.of(table.add("key", key)));
    }

    private Optional<Summary> read(String key) {
        List<List<String>> rows;
        try (CSVParser parser = CSVParser.parse(file(key), StandardCharsets.UTF_8, Csv.FORMAT)) {
            rows = parser.stream().skip(1).map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException missingOrDamaged) {
            return Optional.empty();
        }
        boolean whole = rows.size() >= 3
                && rows.get(rows.size() - 1).equals(List.of("key", key))
                && rows.stream().allMatch(row -> row.size() == 2);
        return whole ? Optional.of(Summary.of(rows.subList(0, rows.size() - 1))) : Optional.empty();
    }
}
