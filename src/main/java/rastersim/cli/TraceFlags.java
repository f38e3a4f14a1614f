package rastersim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import rastersim.export.trace.TraceKind;
import rastersim.export.trace.TraceOptions;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.view.ViewFile;
import rastersim.export.trace.watch.CycleRange;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;

/** The flags that record a run cycle by cycle. */
final class TraceFlags {
    @ArgGroup(validate = false, heading = "%nTraces:%n")
    private Flags flags = new Flags();

    static final class Flags {
        @Option(
                names = "--trace",
                paramLabel = "KINDS",
                completionCandidates = Kinds.class,
                description = "Any of ${COMPLETION-CANDIDATES}, separated by commas."
                        + " view is a page that steps through the run in a browser.")
        List<String> kinds = new ArrayList<>();

        @Option(names = "--cycles", paramLabel = "FROM..TO", description = "Trace only cycles FROM to TO-1.")
        @Nullable
        String cycles;

        @Option(
                names = "--interval",
                paramLabel = "CYCLES",
                description =
                        "How often the csv trace gives its counts. Default: " + TraceOptions.DEFAULT_INTERVAL + ".")
        @Nullable
        Long interval;

        @Option(names = "--gzip", description = "Compress the traces.")
        boolean gzip;

        @Option(
                names = "--pixel",
                paramLabel = "X,Y",
                description = "Print a pixel's history; 0,0 is the top left. Repeatable.")
        List<String> pixels = new ArrayList<>();
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(TraceKind.values()).map(TraceKind::label).iterator();
        }
    }

    TraceOptions options() {
        Set<TraceKind> kinds = flags.kinds.stream()
                .flatMap(words -> Stream.of(words.split(",", -1)))
                .map(TraceKind::named)
                .collect(Collectors.toSet());
        TraceOptions options = new TraceOptions(
                kinds,
                flags.cycles == null ? CycleRange.ALL : CycleRange.parse(flags.cycles),
                Objects.requireNonNullElse(flags.interval, TraceOptions.DEFAULT_INTERVAL),
                flags.gzip,
                flags.pixels.stream().map(Pixel::parse).toList());
        if (flags.cycles != null && options.isEmpty()) throw new BadInputException("--cycles needs --trace or --pixel");
        if (flags.gzip && kinds.isEmpty()) throw new BadInputException("--gzip needs --trace");
        if (flags.interval != null && !kinds.contains(TraceKind.CSV)) {
            throw new BadInputException("--interval needs --trace csv");
        }
        return options;
    }

    /** Names the viewer's page, and copies the pixel histories, from a folder of results. */
    static void printResults(TraceOptions options, Path folder, PrintWriter out) {
        if (options.kinds().contains(TraceKind.VIEW)) out.print("Viewer: " + folder.resolve(ViewFile.NAME) + "\n");
        for (Pixel pixel : options.pixels()) {
            Path file = folder.resolve(pixel.fileName());
            out.print("\n");
            try (Reader history = Files.newBufferedReader(file)) {
                history.transferTo(out);
            } catch (IOException fault) {
                throw InputFiles.unreadable(file, fault);
            }
        }
        out.flush();
    }
}
