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

/** Finished points on disk, a file each, named by a hash of the program, the workload's content and the config. */
final class PointStore {
    private static final String FAILED = "failed";

    private final Path folder;
    private final String context;
    private final Map<Subject, String> contents = new ConcurrentHashMap<>();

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

    /** The last row repeats the key, so a file that a crash of the machine cut short is not believed. */
    void save(String key, PointResult outcome) {
        Table table =
                outcome instanceof Measured measured ? measured.summary().table() : table(((Failed) outcome).failure());
        StagedFile.write(file(key), Csv.of(table.add("key", key)));
    }

    Optional<PointResult> load(String key, Point point) {
        List<List<String>> rows;
        try (CSVParser parser = CSVParser.parse(file(key), StandardCharsets.UTF_8, Csv.FORMAT)) {
            rows = parser.stream().skip(1).map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException missingOrDamaged) {
            return Optional.empty();
        }
        if (rows.size() < 3
                || !rows.get(rows.size() - 1).equals(List.of("key", key))
                || rows.stream().anyMatch(row -> row.size() != 2)) {
            return Optional.empty();
        }
        Summary saved = Summary.of(rows.subList(0, rows.size() - 1));
        if (!saved.metrics().containsKey(FAILED)) return Optional.of(new Measured(point, saved));
        return Optional.of(
                new Failed(point, new Failure(Failure.Kind.valueOf(saved.text(FAILED)), saved.text("error"))));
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

    private static Table table(Failure failure) {
        return new Table("metric", "value").add(FAILED, failure.kind()).add("error", failure.message());
    }
}
