package rastersim.export.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rastersim.clock.Schedule;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.export.OutputFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.testing.Traces;

/** A run's result beside the folder of its traces. */
record TracedRun(Path folder, RunResult result) {
    static final TraceOptions EVERYTHING = TraceOptions.of(EnumSet.allOf(TraceKind.class), CycleRange.ALL);

    static TracedRun of(Path folder, String trace, TraceOptions options, String... settings) {
        return of(folder, Traces.of(trace), options, settings);
    }

    static TracedRun of(Path folder, Recording workload, TraceOptions options, String... settings) {
        return of(folder, workload, Traces.design(settings), options, Schedule.FAST);
    }

    /** Fails on a warning, such as that a value does not fit its field. */
    static TracedRun of(Path folder, Recording workload, Config config, TraceOptions options, Schedule schedule) {
        Consumer<String> refuse = warning -> {
            throw new AssertionError(warning);
        };
        try (OutputFolder out = new OutputFolder(folder, "run", refuse)) {
            RunResult result;
            try (TraceFiles files = new TraceFiles("scene", options, config, out, refuse)) {
                result = files.recorders().watch(new Simulation(config, workload.replay(), schedule), RunListener.NONE);
            }
            out.commit();
            return new TracedRun(folder, result);
        }
    }

    long cycles() {
        return result.totals().cycles();
    }

    String text(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    List<CSVRecord> rows(String name) {
        try (CSVParser parser = CSVParser.parse(
                text(name), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The names of all files. */
    List<String> files() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** From {@code trace-stages.csv}: each stage's state in every traced cycle. */
    Map<String, List<String>> states(long from) {
        Map<String, List<String>> states = new TreeMap<>();
        for (CSVRecord row : rows("trace-stages.csv")) {
            List<String> ofStage = states.computeIfAbsent(row.get("stage"), stage -> new ArrayList<>());
            assertThat(number(row, "start")).isEqualTo(from + ofStage.size()).isLessThan(number(row, "end"));
            if (!ofStage.isEmpty()) assertThat(row.get("state")).isNotEqualTo(ofStage.get(ofStage.size() - 1));
            ofStage.addAll(Collections.nCopies((int) (number(row, "end") - number(row, "start")), row.get("state")));
        }
        return states;
    }

    /** From {@code trace-fifos.csv}: each FIFO's occupancy in every traced cycle. */
    Map<String, int[]> occupancies(long from, long to) {
        Map<String, int[]> levels = new TreeMap<>();
        for (CSVRecord row : rows("trace-fifos.csv")) {
            int[] ofFifo = levels.computeIfAbsent(row.get("fifo"), fifo -> new int[(int) (to - from)]);
            Arrays.fill(ofFifo, (int) (number(row, "cycle") - from), ofFifo.length, (int) number(row, "occupancy"));
        }
        return levels;
    }

    static long number(CSVRecord row, String column) {
        return Long.parseLong(row.get(column));
    }

    static long sum(List<CSVRecord> rows, String column) {
        return rows.stream().mapToLong(row -> number(row, column)).sum();
    }

    static List<CSVRecord> where(List<CSVRecord> rows, String column, String value) {
        return rows.stream().filter(row -> row.get(column).equals(value)).toList();
    }
}
