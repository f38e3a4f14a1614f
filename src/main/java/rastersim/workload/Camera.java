package rastersim.workload;

import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import rastersim.input.BadInputException;
import rastersim.workload.CameraOptions.UpAxis;
import rastersim.workload.model.Bounds;
import rastersim.workload.model.FileCamera;
import rastersim.workload.model.Model;

/**
 * The view of a model, which can turn about a pivot.
 *
 * @param lens its near and far are NaN where they are to be fitted to the model
 */
record Camera(
        Matrix4dc start, Vector3d pivot, Vector3d up, Lens lens, Bounds bounds, CameraOptions options, double aspect) {
    private static final double DEFAULT_DEGREES = 35;

    /** The least near distance as a share of the far one; from a given eye, of the distance to the target. */
    private static final double LEAST_NEAR = 1e-3;

    /** From a given eye, the near distance may also fall to this share of the far one. */
    private static final double LEAST_NEAR_OF_FAR = 1e-6;

    /** Room before and behind the model, as a share of its radius. */
    private static final double DEPTH_MARGIN = 1.05;

    /** {@code halfHeight} is at distance 1 in perspective, and in the model's units when orthographic. */
    record Lens(boolean orthographic, double halfHeight, double near, double far) {}

    private record Depths(double near, double far) {}

    static Camera of(Model model, CameraOptions options, double aspect) {
        UpAxis axis = options.up() != null ? options.up() : model.zUp() ? UpAxis.Z : UpAxis.Y;
        Vector3d up = new Vector3d().setComponent(axis.ordinal(), 1);
        Bounds bounds = model.bounds();
        if (options.fileCamera() != null) {
            FileCamera own = find(model.cameras(), options.fileCamera());
            if (!own.isUsable()) {
                throw new BadInputException("camera " + own.index() + " sees nothing: check its lens and nodes");
            }
            Lens lens = new Lens(own.orthographic(), own.halfHeight(), own.near(), own.far());
            return new Camera(own.view(), bounds.centre(), up, lens, bounds, options, aspect);
        }
        Vector3d target = options.target() != null ? new Vector3d(options.target()) : bounds.centre();
        Vector3d toEye =
                options.eye() != null ? new Vector3d(options.eye()).sub(target) : Framing.direction(model, axis);
        if (toEye.length() == 0) throw new BadInputException("the eye is at the target, so it looks nowhere");
        Matrix4d turn = new Matrix4d().setLookAlong(toEye.negate(new Vector3d()), upFor(toEye, axis));
        double degrees = options.fieldOfView() != null ? options.fieldOfView() : DEFAULT_DEGREES;
        double slope = StrictMath.tan(Math.toRadians(degrees) / 2);
        Framing framing = new Framing(model, target, turn, aspect, options.orbitFrames() > 1);
        double distance = options.eye() != null ? toEye.length() : framing.distance(slope);
        // An orthographic view from a given eye shows, at the target, what the perspective one would.
        double orthoHeight = options.eye() != null ? distance * slope : framing.halfHeight();
        Lens lens =
                new Lens(options.orthographic(), options.orthographic() ? orthoHeight : slope, Double.NaN, Double.NaN);
        Matrix4d view = new Matrix4d().translation(0, 0, -distance).mul(turn).translate(target.negate(new Vector3d()));
        return new Camera(view, target, up, lens, bounds, options, aspect);
    }

    private static FileCamera find(List<FileCamera> cameras, int index) {
        List<Integer> placed =
                cameras.stream().map(FileCamera::index).distinct().sorted().toList();
        return cameras.stream()
                .filter(camera -> camera.index() == index)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "has no camera " + index + (placed.isEmpty() ? ", nor any other" : "; it has " + placed)));
    }

    /** Seen from straight above or below, the model's front is at the bottom of the image. */
    private static Vector3d upFor(Vector3d toEye, UpAxis axis) {
        Vector3d up = new Vector3d().setComponent(axis.ordinal(), 1);
        boolean along = up.cross(toEye, new Vector3d()).length() < 1e-9 * toEye.length();
        return along ? Framing.fromYUp(0, 0, -1, axis) : up;
    }

    /** After the eye has gone this many radians counter-clockwise around the pivot, as seen from above. */
    Matrix4d view(double angle) {
        if (angle == 0) return new Matrix4d(start);
        return new Matrix4d(start).translate(pivot).rotate(-angle, up).translate(pivot.negate(new Vector3d()));
    }

    /** {@code drawn} is the model as it is drawn, which may be its wireframe. */
    Matrix4d projection(Matrix4dc view, Model drawn) {
        Depths fitted = options.eye() == null ? aroundAll(view) : aroundWhatIsSeen(view, drawn);
        double near = Objects.requireNonNullElse(options.near(), Double.isNaN(lens.near) ? fitted.near : lens.near);
        double far = Objects.requireNonNullElse(options.far(), Double.isFinite(lens.far) ? lens.far : fitted.far);
        // A plane that the user placed stays, and the other gives way.
        if (far <= near && options.far() != null) near = far / 2;
        if (far <= near) far = 2 * near;
        double top = lens.orthographic ? lens.halfHeight : lens.halfHeight * near;
        double right = top * aspect;
        return lens.orthographic
                ? new Matrix4d().setOrtho(-right, right, -top, top, near, far)
                : new Matrix4d().setFrustum(-right, right, -top, top, near, far);
    }

    private Depths aroundAll(Matrix4dc view) {
        double middle = -view.transformPosition(bounds.centre()).z;
        double radius = DEPTH_MARGIN * Math.max(bounds.diagonal() / 2, LEAST_NEAR * Math.abs(middle));
        double far = Math.abs(middle) + radius;
        return new Depths(Math.max(middle - radius, LEAST_NEAR * far), far);
    }

    /** The eye may be inside the model, or close to one small part of it. */
    private Depths aroundWhatIsSeen(Matrix4dc view, Model drawn) {
        VisibleDepths seen = new VisibleDepths(drawn, view, lens, aspect);
        if (seen.isEmpty() || seen.farthest() <= 0) return aroundAll(view);
        double depth = Math.max(seen.farthest() - seen.nearest(), LEAST_NEAR * seen.farthest());
        double margin = (DEPTH_MARGIN - 1) * depth;
        double far = seen.farthest() + margin;
        if (lens.orthographic) return new Depths(Math.max(0, seen.nearest() - margin), far);
        double toTarget = view.transformPosition(pivot, new Vector3d()).length();
        double least = Math.min(LEAST_NEAR_OF_FAR * far, LEAST_NEAR * toTarget);
        return new Depths(Math.max(least, seen.nearest() - Math.min(margin, seen.nearest() / 2)), far);
    }
}
