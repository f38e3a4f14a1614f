package rastersim.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;
import rastersim.workload.CameraOptions;
import rastersim.workload.CameraOptions.UpAxis;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;
import rastersim.workload.driver.FrameRange;

/** The flags that say how a workload is viewed. */
final class WorkloadFlags {
    static final String ONE =
            "An .rtrace file, an apitrace .trace file or a model (OBJ, glTF, GLB, PLY, STL). Default: the demo.";
    static final String SEVERAL =
            ".rtrace files, apitrace .trace files or models (OBJ, glTF, GLB, PLY, STL). Default: the demo.";

    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})");

    @Option(names = "--size", paramLabel = "WxH", description = "Framebuffer size. Default: the trace's, or 640x480.")
    private @Nullable String size;

    @Option(
            names = "--frame-range",
            paramLabel = "N|A..B",
            description = "Frames, from 1. Default: all, or a capture's busiest.")
    private @Nullable String frames;

    @ArgGroup(validate = false, heading = "%nCamera, for model files:%n")
    private Camera camera = new Camera();

    static final class Camera {
        @Option(names = "--eye", paramLabel = "X,Y,Z", description = "Where it is, in the model's units.")
        @Nullable
        String eye;

        @Option(
                names = "--target",
                paramLabel = "X,Y,Z",
                description = "What it looks at. Default: the model's centre.")
        @Nullable
        String target;

        @Option(names = "--up", paramLabel = "AXIS", description = "The model's up axis: x, y or z.")
        @Nullable
        UpAxis up;

        @Option(names = "--fov", paramLabel = "DEGREES", description = "Vertical field of view.")
        @Nullable
        Double fieldOfView;

        @Option(names = "--near", paramLabel = "DISTANCE", description = "Cut away what is nearer. Default: fitted.")
        @Nullable
        Double near;

        @Option(names = "--far", paramLabel = "DISTANCE", description = "Cut away what is farther. Default: fitted.")
        @Nullable
        Double far;

        @Option(
                names = {"--ortho", "--orthographic"},
                description = "Orthographic projection.")
        boolean orthographic;

        @Option(names = "--wireframe", description = "Draw edges as lines.")
        boolean wireframe;

        @Option(names = "--orbit", paramLabel = "N", description = "Circle the model in N frames.")
        int orbitFrames = 1;

        @Option(names = "--camera", paramLabel = "N", description = "Use a glTF file's own camera N, counted from 0.")
        @Nullable
        Integer fileCamera;
    }

    Workload workload(@Nullable Path file) {
        CameraOptions view = new CameraOptions(
                point("--eye", camera.eye),
                point("--target", camera.target),
                camera.up,
                camera.fieldOfView,
                camera.orthographic,
                camera.wireframe,
                camera.orbitFrames,
                camera.fileCamera,
                camera.near,
                camera.far);
        WorkloadOptions options = new WorkloadOptions(
                size == null ? null : size(size), view, frames == null ? null : FrameRange.parse(frames));
        return file == null ? Workload.demo(options) : Workload.of(file, options);
    }

    List<Workload> workloads(List<Path> files) {
        return files.isEmpty()
                ? List.of(workload(null))
                : files.stream().map(this::workload).toList();
    }

    private static Size size(String text) {
        Matcher sides = SIZE.matcher(text.strip());
        if (!sides.matches()) throw new BadInputException("--size takes WxH, as in 1920x1080, not '" + text + "'");
        return new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    }

    private static double @Nullable [] point(String flag, @Nullable String text) {
        if (text == null) return null;
        double[] point = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .mapToDouble(Decimals::parse)
                .toArray();
        if (point.length == 3 && Arrays.stream(point).noneMatch(Double::isNaN)) return point;
        throw new BadInputException(flag + " takes three numbers, as in 0,1.5,-3, not '" + text + "'");
    }
}
