package rastersim.workload.gl.functions;

import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.MatrixStack;

/** The matrix stacks and clip planes. */
final class MatrixFunctions {
    // Mesa's depths. A program that leaks a push counts on the one that overflows doing nothing.
    private static final int MAIN_DEPTH = 32;
    private static final int TEXTURE_DEPTH = 10;
    private static final int PROGRAM_DEPTH = 4;

    private MatrixFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "MatrixMode" -> MatrixFunctions::select;
            case "LoadIdentity" -> (gl, call) -> stack(gl).loadIdentity();
            case "LoadMatrix" -> (gl, call) -> stack(gl).load(matrix(call));
            case "LoadTransposeMatrix" ->
                (gl, call) -> stack(gl).load(matrix(call).transpose());
            case "MultMatrix" -> (gl, call) -> stack(gl).multiply(matrix(call));
            case "MultTransposeMatrix" ->
                (gl, call) -> stack(gl).multiply(matrix(call).transpose());
            case "Translate" -> (gl, call) -> stack(gl).multiply(new Matrix4d().translation(vector(call, 0)));
            case "Scale" -> (gl, call) -> stack(gl).multiply(new Matrix4d().scaling(vector(call, 0)));
            case "Rotate" -> MatrixFunctions::rotate;
            case "Ortho" -> (gl, call) -> project(gl, call, false);
            case "Frustum" -> (gl, call) -> project(gl, call, true);
            case "PushMatrix" -> MatrixFunctions::push;
            case "PopMatrix" ->
                (gl, call) -> {
                    GlError.require(stack(gl).depth() > 1, "on an empty stack");
                    stack(gl).pop();
                };
            case "ClipPlane" ->
                (gl, call) -> gl.state
                        .transform
                        .edit()
                        .setClipPlane(call.offset(0, GL.CLIP_PLANE0, GlState.CLIP_PLANES), toEye(gl, call.array(1)));
            default -> null;
        };
    }

    /** A plane in eye space. As in Mesa, a modelview matrix without an inverse leaves it as it is. */
    static Vector4d toEye(Context gl, Values plane) {
        Vector4d carried = gl.state.modelview.carryPlane(plane.vector(0));
        return carried.isFinite() ? carried : plane.vector(0);
    }

    static Vector3d vector(Values values, int first) {
        return new Vector3d(values.number(first), values.number(first + 1), values.number(first + 2));
    }

    private static void select(Context gl, Call call) {
        if (call.integer(0) < GL.MATRIX0_ARB) call.offset(0, GL.MODELVIEW, 3);
        else call.offset(0, GL.MATRIX0_ARB, GlState.PROGRAM_MATRICES);
        gl.matrixMode = call.integer(0);
    }

    private static MatrixStack stack(Context gl) {
        return switch (gl.matrixMode) {
            case GL.MODELVIEW -> gl.state.modelview;
            case GL.PROJECTION -> gl.state.projection;
            case GL.TEXTURE -> gl.state.unit().matrix;
            default -> gl.state.programMatrices.get(gl.matrixMode - GL.MATRIX0_ARB);
        };
    }

    private static void push(Context gl, Call call) {
        int depth =
                gl.matrixMode < GL.TEXTURE ? MAIN_DEPTH : gl.matrixMode == GL.TEXTURE ? TEXTURE_DEPTH : PROGRAM_DEPTH;
        GlError.require(stack(gl).depth() < depth, "on a full stack");
        stack(gl).push();
    }

    private static Matrix4d matrix(Call call) {
        Values columns = call.array(0);
        return new Matrix4d(columns.vector(0), columns.vector(4), columns.vector(8), columns.vector(12));
    }

    private static void rotate(Context gl, Call call) {
        Vector3d axis = vector(call, 1).normalize();
        if (axis.isFinite()) stack(gl).multiply(new Matrix4d().rotation(Math.toRadians(call.number(0)), axis));
    }

    private static void project(Context gl, Call call, boolean perspective) {
        double[] box = IntStream.range(0, 6).mapToDouble(call::number).toArray();
        GlError.require(box[0] != box[1] && box[2] != box[3] && box[4] != box[5], "with an empty volume");
        GlError.require(!perspective || (box[4] > 0 && box[5] > 0), "with a plane that is not before the eye");
        stack(gl)
                .multiply(
                        perspective
                                ? new Matrix4d().setFrustum(box[0], box[1], box[2], box[3], box[4], box[5])
                                : new Matrix4d().setOrtho(box[0], box[1], box[2], box[3], box[4], box[5]));
    }
}
