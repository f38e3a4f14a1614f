package rastersim.explore;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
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
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.export.Csv;
import rastersim.export.StagedFile;

/** Results of runs on disk, a file each, named by a hash of the program, the workload's content and the config. */
public final class ResultFiles {
    private final Path folder;
    private final String context;
    private final Map<Subject, String> contents = new ConcurrentHashMap<>();

    /** The context is whatever else the results depend on. */
    public ResultFiles(Path folder, String context) {
        this.folder = folder;
        this.context = Fingerprint.ofProgram() + context;
    }

    public String key(Subject subject, Config config) {
        String content = contents.computeIfAbsent(subject, each -> Fingerprint.of(each.recording()));
        Sha256 hash = new Sha256().add(context).add(content);
        ConfigWriter.changes(config).forEach(hash::add);
        return hash.hex().substring(0, 32);
    }

    public Path file(String key) {
        return folder.resolve(key + ".csv");
    }

    /** The last row repeats the key, so a file that a crash of the machine cut short is not believed. */
    public void write(String key, Table metrics) {
        StagedFile.write(file(key), Csv.of(metrics.add("key", key)));
    }

    public Optional<Summary> read(String key) {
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
