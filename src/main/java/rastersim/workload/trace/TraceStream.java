package rastersim.workload.trace;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.CommandStream;
import rastersim.command.Size;
import rastersim.input.BoundedCache;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.WordReader;
import rastersim.workload.driver.DriverStream;
import rastersim.workload.driver.FrameRange;
import rastersim.workload.driver.Mesh;
import rastersim.workload.driver.PlainLights;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.gl.state.fragment.StencilGroup;

/** Reads an {@code .rtrace} file line by line, no further than the commands that have been asked for. */
public final class TraceStream extends DriverStream {

    private final WordReader in;
    private final Closeable storage;

    private final Arguments arguments;
    private final Statements table;
    private final VertexStatements vertices;
    private final BoundedCache<Path, Mesh> meshes = new BoundedCache<>(Mesh::bytes);
    private long commandsRead;

    private TraceStream(
            Path file, Closeable storage, @Nullable Size forcedSize, FrameRange frames, Consumer<String> warnings) {
        super(file, forcedSize, frames, warnings);
        this.storage = storage;
        in = new WordReader(file, WordReader.Syntax.QUOTES);
        arguments = new Arguments(in);
        table = new Statements(in);
        table.add("rtrace VERSION", this::version);
        PlainLights.prepare(driver.gl);
        driver.gl.transform.edit().normalAsTexCoord1 = true;
        vertices = new VertexStatements(arguments, driver, warnings);
        vertices.addTo(table);
        table.add("clear [color R G B A] [depth D] [stencil S]", this::clear);
        table.add("frame", driver::endFrame);
        new MatrixStatements(arguments, driver.gl).addTo(table);
        new WindowStatements(arguments, driver).addTo(table);
        new LightStatements(arguments, driver.gl).addTo(table);
        new PrimitiveStatements(arguments, driver.gl).addTo(table);
        new UnitStatements(arguments, driver.gl).addTo(table);
        new FragmentStatements(arguments, driver.gl).addTo(table);
        new ProgramStatements(arguments, driver.gl).addTo(table);
        new ImageStatements(arguments, driver).addTo(table);
        new SamplingStatements(arguments, driver.gl).addTo(table);
        table.add("mesh FILE", this::mesh);
    }

    /**
     * Opens a trace, and reads up to its first command, by when its size is settled.
     *
     * @param storage what holds the file, to be closed with the stream
     * @param forcedSize wins over the trace's own size
     */
    public static CommandStream open(
            Path file, Closeable storage, @Nullable Size forcedSize, FrameRange frames, Consumer<String> warnings) {
        TraceStream stream = new TraceStream(file, storage, forcedSize, frames, warnings);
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
            vertices.checkEndOfFile();
            if (commandsRead == 0) throw in.fault("the trace has no commands");
            return false;
        }
        String keyword = in.keyword(0);
        Runnable action = table.find(keyword);
        vertices.check(keyword);
        action.run();
        commandsRead++;
        return true;
    }

    private void version() {
        if (in.number(1) != 1 && in.number(1) != 2) {
            throw in.fault("format version " + Excerpt.of(in.word(1)) + " is unknown; 1 and 2 are read");
        }
        driver.gl.transform.edit().normalAsTexCoord1 = in.number(1) == 1;
        driver.keepsBuffers = in.number(1) > 1;
    }

    private void mesh() {
        Path model = arguments.file(1);
        Path key = model.normalize();
        arguments.blameFor(() -> {
            Mesh mesh = meshes.get(key, () -> driver.upload(key.toString(), ModelFiles.read(model, warnings)));
            driver.draw(arguments.origin(), mesh);
        });
    }

    private void clear() {
        boolean[] named = new boolean[3];
        for (int word = 1; word < in.count(); word++) {
            int buffer = arguments.oneOf(word++, List.of("color", "depth", "stencil"));
            named[buffer] = true;
            if (buffer == 0) {
                driver.gl.color.edit().clearValue = new Vector4d(arguments.numbers(word, 4));
                word += 3;
            } else if (buffer == 1) {
                driver.gl.depth.edit().clearValue = in.number(word);
            } else {
                driver.gl.stencil.edit().clearValue = in.integer(word, "S", 0, StencilGroup.MAX_VALUE);
            }
        }
        if (in.count() == 1) {
            warnings.accept(in.place() + ": 'clear' names neither color nor depth, and so does nothing");
        }
        driver.clear(arguments.origin(), named[0], named[1], named[2]);
    }

    @Override
    public void close() {
        in.close();
        InputFiles.close(storage);
    }
}
