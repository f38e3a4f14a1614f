package rastersim.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import rastersim.command.CommandStream;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.workload.capture.CaptureStream;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.trace.TraceStream;

/** A trace, capture or model, with the user's options. It can be opened many times, by several threads at once. */
public final class Workload {
    private static final String DEMO = "/rastersim/traces/demo.rtrace";

    private final String name;
    private final Function<Consumer<String>, CommandStream> opener;

    private Workload(String name, Function<Consumer<String>, CommandStream> opener) {
        this.name = name;
        this.opener = opener;
    }

    /** The trace that the jar carries. */
    public static Workload demo(WorkloadOptions options) {
        refuseCamera("the demo", options);
        return new Workload("demo", warnings -> openDemo(options, warnings));
    }

    /**
     * A file, whose extension tells its kind. Its contents are not read yet.
     *
     * @throws BadInputException when it cannot be opened, is of no known kind, or is a trace given camera options
     */
    public static Workload of(Path file, WorkloadOptions options) {
        InputFiles.close(InputFiles.open(file));
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
        if (ModelFiles.isModel(file)) return new Workload(name, warnings -> ModelStream.open(file, options, warnings));
        boolean captured = InputFiles.extension(file).equals("trace");
        if (!captured && !InputFiles.extension(file).equals("rtrace")) {
            throw new BadInputException(
                    file + ": a workload's name must end in .rtrace, .trace, " + ModelFiles.EXTENSIONS);
        }
        refuseCamera(file.toString(), options);
        if (captured) {
            return new Workload(name, warnings -> CaptureStream.open(file, options.size(), options.frames(), warnings));
        }
        return new Workload(
                name, warnings -> TraceStream.open(file, () -> {}, options.size(), options.framesOrAll(), warnings));
    }

    /** The file's name without its extension, or "demo". */
    public String name() {
        return name;
    }

    /**
     * Starts to read. The caller closes the stream.
     *
     * @param warnings gets one line for each thing that is left out, with its place
     */
    public CommandStream open(Consumer<String> warnings) {
        return opener.apply(new Warnings(warnings));
    }

    private static void refuseCamera(String trace, WorkloadOptions options) {
        if (options.camera().isDefault()) return;
        throw new BadInputException(trace + ": camera options are for model files; a trace sets its own matrices");
    }

    private static CommandStream openDemo(WorkloadOptions options, Consumer<String> warnings) {
        URL demo = Objects.requireNonNull(Workload.class.getResource(DEMO), "the build left out " + DEMO);
        try {
            if (demo.openConnection() instanceof JarURLConnection entry) {
                FileSystem jar =
                        FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()));
                return TraceStream.open(jar.getPath(DEMO), jar, options.size(), options.framesOrAll(), warnings);
            }
            return TraceStream.open(Path.of(demo.toURI()), () -> {}, options.size(), options.framesOrAll(), warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
