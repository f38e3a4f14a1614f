package rastersim.explore.tune;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.analysis.Summary;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.ConfigWriter;
import rastersim.explore.ProgressListener;
import rastersim.explore.ResultFiles;
import rastersim.explore.RunCounter;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.explore.tune.search.Candidate;
import rastersim.explore.tune.search.Knob;
import rastersim.input.BadInputException;

/** Runs designs on all the workloads, and saves each result, so that a search that starts again finds it. */
final class Bench {
    private final List<Subject> subjects;
    private final Knobs knobs;
    private final ResultFiles files;
    private final Workers workers;
    private final RunCounter runs;
    private final Map<Candidate, List<Measurement>> measured = new HashMap<>();
    private final Map<Candidate, StorageTotals> storages = new HashMap<>();
    private final AtomicLong reused = new AtomicLong();

    /** A workload of each frame size. */
    private final Collection<Subject> sizes;

    Bench(List<Subject> subjects, Knobs knobs, Path folder, Workers workers, ProgressListener progress) {
        this.subjects = subjects;
        this.knobs = knobs;
        this.workers = workers;
        files = new ResultFiles(
                folder.resolve("trials"),
                knobs.all().stream().map(Knob::key).toList().toString());
        runs = new RunCounter(progress, 0, ProgressListener.UNKNOWN);
        sizes = subjects.stream()
                .collect(Collectors.toMap(
                        subject -> subject.recording().size(), subject -> subject, (first, later) -> first))
                .values();
    }

    boolean works(Candidate design) {
        Config config = knobs.config(design);
        try {
            sizes.forEach(subject -> subject.check(config));
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    StorageTotals storage(Candidate design) {
        return storages.computeIfAbsent(design, key -> {
            Config config = knobs.config(design);
            return sizes.stream()
                    .map(subject -> StorageTotals.of(subject.netlist(config), config))
                    .reduce(StorageTotals::max)
                    .orElseThrow();
        });
    }

    /** Runs those that it has not yet, side by side. */
    void prepare(List<Candidate> designs) {
        List<Candidate> missing =
                designs.stream().filter(design -> !measured.containsKey(design)).toList();
        if (missing.isEmpty()) return;
        int count = subjects.size();
        List<Measurement> all = workers.map(
                IntStream.range(0, missing.size() * count).boxed().toList(),
                at -> measure(subjects.get(at % count), knobs.config(missing.get(at / count))));
        for (int i = 0; i < missing.size(); i++) measured.put(missing.get(i), all.subList(i * count, (i + 1) * count));
    }

    /** For each workload. */
    List<Measurement> measurements(Candidate design) {
        prepare(List.of(design));
        return Objects.requireNonNull(measured.get(design));
    }

    /** How many runs an earlier search had made. */
    long reused() {
        return reused.get();
    }

    private Measurement measure(Subject subject, Config config) {
        String key = files.key(subject, config);
        Optional<Summary> saved = files.read(key);
        if (saved.isPresent()) {
            reused.incrementAndGet();
            return new Measurement(saved.get());
        }
        Measurement result = Measurement.of(subject.simulate(config), knobs.settings());
        files.write(key, result.rows().table());
        runs.add();
        return result;
    }

    /** A last run, from the very text that the user will get. */
    void verify(Candidate design) {
        Config reread = ConfigReader.parse(ConfigWriter.toml(knobs.config(design)), "tuned.toml", Config.DEFAULT);
        List<Long> cycles = workers.map(
                subjects, subject -> subject.simulate(reread).totals().cycles());
        List<Long> expected =
                measurements(design).stream().map(Measurement::cycles).toList();
        if (!cycles.equals(expected)) {
            throw new IllegalStateException("tuned.toml takes " + cycles + " cycles, not " + expected);
        }
    }
}
