package rastersim.workload.trace;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.CommandStream;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.WordReader;
import rastersim.workload.driver.Batch;
import rastersim.workload.driver.DriverStream;
import rastersim.workload.driver.PlainLights;

/** Reads an {@code .rtrace} file line by line, no further than the commands that have been asked for. */
public final class TraceStream extends DriverStream {
    private static final Set<String> WITHIN_BEGIN = Set.of("vertex", "color", "normal", "uv", "end");

    private final WordReader in;
    private final Closeable storage;
    private final Consumer<String> warnings;
    private final Arguments arguments;
    private final Statements table;
    private @Nullable Batch batch;
    private long lineOfBegin;
    private long commandsRead;

    private TraceStream(Path file, Closeable storage, @Nullable Size forcedSize, Consumer<String> warnings) {
        super(forcedSize);
        this.storage = storage;
        this.warnings = warnings;
        in = new WordReader(file, WordReader.Syntax.QUOTES);
        arguments = new Arguments(in);
        table = new Statements(in);
        table.add("rtrace VERSION", this::version);
        PlainLights.prepare(driver.gl);
        table.add("color R G B [A]", () -> setCurrent(Slots.COLOR));
        table.add("normal X Y Z", () -> setCurrent(Slots.NORMAL));
        table.add("uv U V", () -> setCurrent(Slots.TEX_COORD));
        table.add("begin KIND", this::begin);
        table.add("vertex X Y [Z [W]]", this::vertex);
        table.add("end", this::end);
        table.add("clear [color R G B A] [depth D]", this::clear);
        table.add("frame", driver::endFrame);
        new MatrixStatements(arguments, driver.gl).addTo(table);
        new StateStatements(arguments, driver).addTo(table);
        new FileStatements(arguments, driver, warnings).addTo(table);
    }

    /**
     * Opens a trace, and reads up to its first command, by when its size is settled.
     *
     * @param storage what holds the file, to be closed with the stream
     * @param forcedSize wins over the trace's own size
     */
    public static CommandStream open(
            Path file, Closeable storage, @Nullable Size forcedSize, Consumer<String> warnings) {
        TraceStream stream = new TraceStream(file, storage, forcedSize, warnings);
        try {
            stream.hasNext();
            return stream;
        } catch (RuntimeException e) {
            stream.close();
            throw e;
        }
    }

    @Override
    protected boolean advance() {
        if (!in.nextLine()) {
            if (batch != null) {
                throw in.fault("the file is cut short: 'begin' on line " + lineOfBegin + " has no 'end'");
            }
            if (commandsRead == 0) throw in.fault("the trace has no commands");
            return false;
        }
        String keyword = in.keyword(0);
        Runnable action = table.find(keyword);
        if (batch != null && !WITHIN_BEGIN.contains(keyword)) {
            throw in.fault("'" + keyword + "' comes before the 'end' of the 'begin' on line " + lineOfBegin);
        }
        action.run();
        commandsRead++;
        return true;
    }

    private void version() {
        if (in.number(1) != 1) throw in.fault("format version " + Excerpt.of(in.word(1)) + " is unknown; 1 is read");
    }

    private void setCurrent(int slot) {
        double[] value = arguments.numbersOver(0, 0, 0, 1);
        driver.gl.current.set(slot, value[0], value[1], value[2], value[3]);
    }

    private void begin() {
        batch = driver.begin(arguments.origin(), arguments.choice(1, Topology.values()));
        lineOfBegin = in.lineNumber();
    }

    private void vertex() {
        Batch open = openBatch();
        double[] position = arguments.numbersOver(0, 0, 0, 1);
        arguments.blameFor(() -> open.vertex(position));
    }

    private void end() {
        int unused = arguments.blame(openBatch()::end);
        if (unused > 0) warnings.accept(in.place() + ": vertices that complete no primitive are skipped: " + unused);
        batch = null;
    }

    private Batch openBatch() {
        if (batch == null) throw in.fault("'" + in.keyword(0) + "' has no 'begin' before it");
        return batch;
    }

    private void clear() {
        double[] color = null;
        Double depth = null;
        int word = 1;
        while (word < in.count()) {
            if (arguments.either(word++, "color", "depth")) {
                color = arguments.numbers(word, 4);
                word += 4;
            } else {
                depth = in.number(word++);
            }
        }
        if (word == 1) warnings.accept(in.place() + ": 'clear' names neither color nor depth, and so does nothing");
        driver.clear(arguments.origin(), color, depth);
    }

    @Override
    public void close() {
        in.close();
        InputFiles.close(storage);
    }
}
