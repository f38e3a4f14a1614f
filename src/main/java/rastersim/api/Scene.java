package rastersim.api;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.workload.CameraOptions;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;
import rastersim.workload.driver.FrameRange;

/** A workload: an {@code .rtrace} file, a capture, a model or the demo. Immutable; each run reads its file anew. */
public final class Scene {
    private final @Nullable Path file;
    private final WorkloadOptions options;

    final Workload workload;

    private Scene(@Nullable Path file, WorkloadOptions options) {
        this.file = file;
        this.options = options;
        workload = file == null ? Workload.demo(options) : Workload.of(file, options);
    }

    public static Scene demo() {
        return new Scene(null, WorkloadOptions.DEFAULT);
    }

    /** The extension tells the file's kind. A fault inside it shows when it is run. */
    public static Scene load(Path file) {
        Objects.requireNonNull(file);
        return RastersimException.translating(() -> new Scene(file, WorkloadOptions.DEFAULT));
    }

    /** As {@code --size}. */
    public Scene withSize(int width, int height) {
        return RastersimException.translating(() ->
                new Scene(file, new WorkloadOptions(new Size(width, height), options.camera(), options.frames())));
    }

    /** As {@code --frame-range}: the frames from {@code first} to {@code last}, counted from 1. */
    public Scene withFrames(int first, int last) {
        return RastersimException.translating(() ->
                new Scene(file, new WorkloadOptions(options.size(), options.camera(), new FrameRange(first, last))));
    }

    /** As {@code --eye} and {@code --target}, for a model file. */
    public Scene withCamera(double eyeX, double eyeY, double eyeZ, double targetX, double targetY, double targetZ) {
        double[] eye = {eyeX, eyeY, eyeZ};
        double[] target = {targetX, targetY, targetZ};
        CameraOptions old = options.camera();
        return withView(eye, target, old.orbitFrames(), old.near(), old.far());
    }

    /** As {@code --orbit}, for a model file. */
    public Scene withOrbit(int frames) {
        CameraOptions old = options.camera();
        return withView(old.eye(), old.target(), frames, old.near(), old.far());
    }

    /** As {@code --near} and {@code --far}, for a model file. */
    public Scene withNearAndFar(double near, double far) {
        CameraOptions old = options.camera();
        return withView(old.eye(), old.target(), old.orbitFrames(), near, far);
    }

    /** The file's name without its extension, or "demo". */
    public String name() {
        return workload.name();
    }

    private Scene withView(
            double @Nullable [] eye,
            double @Nullable [] target,
            int frames,
            @Nullable Double near,
            @Nullable Double far) {
        return RastersimException.translating(() -> {
            CameraOptions camera = new CameraOptions(eye, target, null, null, false, false, frames, null, near, far);
            return new Scene(file, new WorkloadOptions(options.size(), camera, options.frames()));
        });
    }
}
