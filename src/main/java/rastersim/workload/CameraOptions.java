package rastersim.workload;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;

/**
 * How to look at a model file. Whatever is null is chosen so that the whole model shows.
 *
 * @param eye x, y and z in the model's units, as is {@code target}
 * @param fieldOfView from bottom to top, in degrees
 * @param orbitFrames frames in one turn around the up axis; 1 for no orbit
 * @param fileCamera the index of one of a glTF file's own cameras
 * @param near the distance from the eye to the near plane, as {@code far} is to the far one
 */
public record CameraOptions(
        double @Nullable [] eye,
        double @Nullable [] target,
        @Nullable UpAxis up,
        @Nullable Double fieldOfView,
        boolean orthographic,
        boolean wireframe,
        int orbitFrames,
        @Nullable Integer fileCamera,
        @Nullable Double near,
        @Nullable Double far) {

    public static final CameraOptions DEFAULT = new CameraOptions(null, null, null, null, false, false, 1, null);
    public static final int MAX_ORBIT_FRAMES = 9999;

    /** The model's axis that points up in the image. */
    public enum UpAxis {
        X,
        Y,
        Z
    }

    public CameraOptions {
        require(isPoint(eye), "the eye must be three finite numbers, X,Y,Z");
        require(isPoint(target), "the target must be three finite numbers, X,Y,Z");
        require(
                fieldOfView == null || (fieldOfView >= 0.01 && fieldOfView < 180),
                "the field of view must be at least 0.01 and below 180 degrees");
        require(
                !orthographic || fieldOfView == null || eye != null,
                "an orthographic view has no use for a field of view, unless the eye is given too");
        require(
                orbitFrames >= 1 && orbitFrames <= MAX_ORBIT_FRAMES,
                "an orbit must have from 1 to " + MAX_ORBIT_FRAMES + " frames");
        require(
                fileCamera == null || (eye == null && target == null && fieldOfView == null && !orthographic),
                "a file's own camera sets the eye, the target and the projection, so none can be given with it");
        require(isDistance(near) && isDistance(far), "the near and far distances must be finite numbers");
        require(
                near == null || near > 0 || orthographic,
                "the near distance must be above 0, unless the view is orthographic");
        require(
                far == null || far > (near == null ? 0 : near),
                "the far distance must be above " + (near == null ? "0" : "the near distance"));
    }

    /** With the near and far planes left to the model. */
    public CameraOptions(
            double @Nullable [] eye,
            double @Nullable [] target,
            @Nullable UpAxis up,
            @Nullable Double fieldOfView,
            boolean orthographic,
            boolean wireframe,
            int orbitFrames,
            @Nullable Integer fileCamera) {
        this(eye, target, up, fieldOfView, orthographic, wireframe, orbitFrames, fileCamera, null, null);
    }

    /** Whether nothing at all was asked for. */
    public boolean isDefault() {
        return equals(DEFAULT);
    }

    private static boolean isDistance(@Nullable Double distance) {
        return distance == null || Math.abs(distance) <= Decimals.MAX_MAGNITUDE;
    }

    private static boolean isPoint(double @Nullable [] point) {
        return point == null
                || (point.length == 3 && Arrays.stream(point).allMatch(it -> Math.abs(it) <= Decimals.MAX_MAGNITUDE));
    }

    private static void require(boolean condition, String message) {
        if (!condition) throw new BadInputException(message);
    }
}
