package rastersim.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import rastersim.clock.StageStats;
import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.Recording;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.datapath.Renderer;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.workload.Bytes;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Turns trace text into commands and frames. The files that a trace names go into one temporary folder. */
public final class Traces {
    private static final Path FOLDER = io(() -> Files.createTempDirectory("rastersim-test"));

    static {
        FOLDER.toFile().deleteOnExit();
    }

    private Traces() {}

    private interface Io<T> {
        T get() throws IOException;
    }

    private static <T> T io(Io<T> action) {
        try {
            return action.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path newFile(String extension) {
        Path file = io(() -> Files.createTempFile(FOLDER, "t", extension));
        file.toFile().deleteOnExit();
        return file;
    }

    /** Writes a file, and returns the name by which a trace finds it. */
    public static String file(String extension, String text) {
        return io(() -> Files.writeString(newFile(extension), text))
                .getFileName()
                .toString();
    }

    /** Writes 0xAARRGGBB texels, given from the top row down, and returns the file's name. */
    public static String texture(int width, int... texels) {
        return io(() -> Files.write(newFile(".png"), Bytes.png(width, texels)))
                .getFileName()
                .toString();
    }

    /** Commands may be separated by semicolons as well as by line ends. */
    public static Path write(String trace) {
        return FOLDER.resolve(file(".rtrace", trace.replace(';', '\n') + "\n"));
    }

    public static Recording of(String trace) {
        return of(write(trace));
    }

    public static Recording of(Path workload) {
        return Recording.of(Workload.of(workload, WorkloadOptions.DEFAULT).open(warning -> {}));
    }

    /** The start of a trace whose coordinates are pixels from the image's top left, and whose z is the depth. */
    public static String pixels(int width, int height) {
        return "size %d %d;matrix projection;ortho 0 %d %d 0 0 -1;matrix modelview;"
                .formatted(width, height, width, height);
    }

    /** A draw of vertices given as x, y pairs. */
    public static String draw(String kind, double... xy) {
        StringBuilder text = new StringBuilder("begin " + kind + ";");
        for (int i = 0; i < xy.length; i += 2) text.append("vertex " + xy[i] + " " + xy[i + 1] + ";");
        return text + "end;";
    }

    /** Two triangles over the whole of a {@link #pixels} frame. */
    public static String layer(int width, int height, double depth) {
        return "begin triangle-fan;uv 0 1;vertex 0 0 Z;uv 1 1;vertex W 0 Z;uv 1 0;vertex W H Z;uv 0 0;vertex 0 H Z;end;"
                .replace("W", "" + width)
                .replace("H", "" + height)
                .replace("Z", "" + depth);
    }

    /** The four components of a vertex's attribute, in the host's numbers again. */
    public static double[] value(Geometry geometry, int attribute, int vertex) {
        Attribute values = geometry.attributes()[attribute];
        return IntStream.range(0, 4)
                .mapToDouble(i -> Math.scalb((double) values.mantissa(vertex, i), values.exponent(vertex, i) - 30))
                .toArray();
    }

    /** The default design with settings given as {@code key=value}. */
    public static Config design(String... settings) {
        return change(Config.DEFAULT, settings);
    }

    public static Config change(Config base, String... settings) {
        Config config = base;
        for (String assignment : settings) config = Assignment.parse(assignment).applyTo(config);
        return config;
    }

    public static RunResult run(Recording workload, Config config) {
        return new Simulation(config, workload.replay()).run(RunListener.NONE);
    }

    public static RunResult run(String trace, String... settings) {
        return run(of(trace), design(settings));
    }

    public static Frame render(Recording workload, Config config) {
        return new Renderer(config).render(workload.replay(), frame -> {}).lastFrame();
    }

    public static Frame render(String trace, String... settings) {
        return render(of(trace), design(settings));
    }

    public static StageStats stage(RunResult result, String name) {
        return result.totals().stages().stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static ClientStats client(RunResult result, String name) {
        return result.memory().stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
