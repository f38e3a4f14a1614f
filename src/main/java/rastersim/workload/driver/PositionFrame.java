package rastersim.workload.driver;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import rastersim.command.Attribute;

/**
 * The origin and the units in which positions are sent. They follow from the matrices alone, so a vertex rounds alike
 * in every draw. Both are those of the model itself unless what is in view is far from its origin, or has a size that
 * an exponent could not hold.
 *
 * @param scale a power of two for each axis
 */
record PositionFrame(Vector3dc origin, Vector3dc scale) {
    static final PositionFrame OBJECT = new PositionFrame(new Vector3d(), new Vector3d(1));

    /** Only so much of a view counts as is this many times as deep as its near plane is distant, or as it is wide. */
    private static final double DEPTH_RATIO = 1024;

    /** Origins lie on a grid this many views wide, so that they seldom change. */
    private static final double GRID_VIEWS = 4;

    /** Scales are powers of two to this power. */
    private static final int SCALE_STEP = 64;

    /** A modelview matrix that leaves a unit cube less volume than this, its scales aside, flattens the model. */
    private static final double FLAT = 1e-4;

    static PositionFrame of(Matrix4dc projection, Matrix4dc modelview) {
        Matrix4d toClip = new Matrix4d(projection).mul0(modelview);
        Vector3d origin = canBeUndone(modelview) ? origin(projection, modelview, toClip) : new Vector3d();
        Vector3d scale = new Vector3d(1);
        double shift = largestInColumn(toClip, 3);
        for (int axis = 0; axis < 3; axis++) {
            double gain = largestInColumn(toClip, axis);
            long steps = Math.round((Math.getExponent(shift) - Math.getExponent(gain)) / (double) SCALE_STEP);
            if (gain != 0 && shift != 0 && Math.abs(steps) < 16) {
                scale.setComponent(axis, Math.scalb(1.0, (int) steps * SCALE_STEP));
            }
        }
        return new PositionFrame(origin.isFinite() ? origin : new Vector3d(), scale);
    }

    private static double largestInColumn(Matrix4dc matrix, int column) {
        double largest = 0;
        for (int row = 0; row < 4; row++) largest = Math.max(largest, Math.abs(matrix.get(column, row)));
        return largest;
    }

    private static boolean canBeUndone(Matrix4dc modelview) {
        double most = largestInColumn(modelview, 0) * largestInColumn(modelview, 1) * largestInColumn(modelview, 2);
        return modelview.isAffine() && Math.abs(modelview.determinant3x3()) > FLAT * most;
    }

    /** A point on the view's axis, rounded to the grid: the nearest to the model's origin, if that lies ahead. */
    private static Vector3d origin(Matrix4dc projection, Matrix4dc modelview, Matrix4dc toClip) {
        Matrix4d toEye = new Matrix4d(projection).assume(0).invert();
        Vector4d one = toEye.transform(new Vector4d(0, 0, -1, 1));
        Vector4d other = toEye.transform(new Vector4d(0, 0, 1, 1));
        // Their fourth components are the reciprocals of their distances.
        Vector4d near = one.w >= other.w ? one : other;
        Vector4d far = one.w >= other.w ? other : one;
        if (far.w < near.w / DEPTH_RATIO) far.lerp(near, (near.w / DEPTH_RATIO - far.w) / (near.w - far.w));
        Vector3d start = new Vector3d(near.x, near.y, near.z).div(near.w);
        Vector3d along = new Vector3d(far.x, far.y, far.z).div(far.w).sub(start);

        Vector3d reach = toEye.getColumn(0, new Vector3d()).absolute();
        reach.add(toEye.getColumn(1, new Vector3d()).absolute()).div(Math.abs(far.w));
        reach.fma(Math.min(1, DEPTH_RATIO * reach.length() / along.length()), along.absolute(new Vector3d()));

        boolean ahead = Math.max(Math.abs(toClip.m30()), Math.abs(toClip.m31())) <= GRID_VIEWS * toClip.m33();
        Vector3d target = ahead ? modelview.getTranslation(new Vector3d()) : new Vector3d();
        start.fma(Quantiser.clamp(target.sub(start).dot(along) / along.lengthSquared()), along);

        Matrix4d toObject = modelview.invertAffine(new Matrix4d());
        Vector3d origin = toObject.transformPosition(start);
        for (int axis = 0; axis < 3; axis++) {
            double extent = toObject.getRow(axis, new Vector3d()).absolute().dot(reach);
            double grid = Math.scalb(GRID_VIEWS, Math.getExponent(extent) + 1);
            // Adding 0 turns -0 into 0, so that frames that are the same are equal.
            origin.setComponent(axis, Math.rint(origin.get(axis) / grid) * grid + 0.0);
        }
        return origin;
    }

    /** Positions of three components, or of four. */
    Attribute quantise(double[] positions, int axes) {
        double[] moved = equals(OBJECT) ? positions : positions.clone();
        for (int at = 0; at < moved.length && moved != positions; at += axes) {
            double w = axes == 4 ? moved[at + 3] : 1;
            for (int axis = 0; axis < 3; axis++) {
                moved[at + axis] = (moved[at + axis] - origin.get(axis) * w) / scale.get(axis);
            }
        }
        return Quantiser.attribute(i -> moved[i], moved.length / axes, axes, false);
    }

    /** From this frame back to the positions' own space. */
    Matrix4d toObject() {
        return new Matrix4d().translation(origin).scale(scale);
    }
}
