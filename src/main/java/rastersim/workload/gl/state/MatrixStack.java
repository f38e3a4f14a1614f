package rastersim.workload.gl.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;

/** A stack of matrices that never change, so the top is the same object for as long as it has the same value. */
public final class MatrixStack {
    public static final Matrix4dc IDENTITY = new Matrix4d();

    private final Deque<Matrix4dc> below = new ArrayDeque<>();
    private Matrix4dc top = IDENTITY;

    public Matrix4dc top() {
        return top;
    }

    /** The number of matrices, 1 at first. */
    public int depth() {
        return below.size() + 1;
    }

    public void loadIdentity() {
        top = IDENTITY;
    }

    public void load(Matrix4dc matrix) {
        top = general(matrix);
    }

    /** Multiplies on the right. */
    public void multiply(Matrix4dc factor) {
        top = general(top).mul0(factor);
    }

    public void push() {
        below.push(top);
    }

    public void pop() {
        top = below.pop();
    }

    /** A plane in the space to which the top leads; not finite if that has no inverse. */
    public Vector4d carryPlane(Vector4dc plane) {
        return general(top).invert().transformTranspose(plane, new Vector4d());
    }

    /** A copy on which JOML takes no short cut for what it takes to be the matrix's kind. */
    public static Matrix4d general(Matrix4dc matrix) {
        return new Matrix4d(matrix).assume(0);
    }
}
