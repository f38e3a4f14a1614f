package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Matrix4d;
import org.joml.Matrix4dStack;
import org.joml.Matrix4dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Lighting;
import rastersim.command.Matrix;
import rastersim.command.VertexState;
import rastersim.input.BadInputException;
import rastersim.workload.model.Normals;

/** OpenGL's matrices, lights and clip planes, with OpenGL's defaults. */
public final class TransformState {
    /** Matrices that can be pushed on each stack. */
    public static final int MAX_PUSHES = 256;

    public final Matrix4dStack projection = new Matrix4dStack(MAX_PUSHES + 1);
    public final Matrix4dStack modelview = new Matrix4dStack(MAX_PUSHES + 1);
    public double[] ambient = {0.2, 0.2, 0.2};
    public double[] specular = {0, 0, 0};
    public double shininess;
    public boolean flatShading;
    public boolean zeroToOneDepth;

    private final Map<Integer, Light> lights = new TreeMap<>();
    private final Map<Integer, Vector4d> clipPlanes = new TreeMap<>();

    /** In eye space. */
    private record Light(Vector4d position, double[] color) {}

    /** Turns on a light, placed by the current modelview matrix. */
    public void setLight(int index, Vector4d position, double... color) {
        lights.put(index, new Light(modelview.transform(position, new Vector4d()), color));
    }

    public void removeLight(int index) {
        lights.remove(index);
    }

    /** Turns on a clip plane, placed by the current modelview matrix. */
    public void setClipPlane(int index, Vector4d plane) {
        clipPlanes.put(index, carry(plane, modelview, "modelview"));
    }

    public void removeClipPlane(int index) {
        clipPlanes.remove(index);
    }

    /** The plane in the space to which the matrix leads. */
    private static Vector4d carry(Vector4d plane, Matrix4dc matrix, String name) {
        Vector4d carried = general(matrix).invert().transformTranspose(plane, new Vector4d());
        if (carried.isFinite()) return carried;
        throw new BadInputException("a clip plane needs a " + name + " matrix that can be inverted");
    }

    /** A copy on which JOML takes no short cut for what it takes to be the matrix's kind. */
    private static Matrix4d general(Matrix4dc matrix) {
        return new Matrix4d(matrix).assume(0);
    }

    PositionFrame frame() {
        return PositionFrame.of(projection, modelview);
    }

    VertexState quantise(PositionFrame frame, boolean lit) {
        Matrix4d toEye = general(modelview).mul0(frame.toObject());
        List<Matrix> planes = new ArrayList<>();
        for (Vector4d eyePlane : clipPlanes.values()) {
            Vector4d plane = carry(eyePlane, projection, "projection");
            planes.add(Quantiser.evenRows(plane.x, plane.y, plane.z, plane.w));
        }
        Matrix transform = Quantiser.rows(general(projection).mul0(toEye), 4);
        return new VertexState(
                transform, lit ? lighting(toEye) : null, flatShading, List.copyOf(planes), zeroToOneDepth);
    }

    private @Nullable Lighting lighting(Matrix4d toEye) {
        if (lights.isEmpty()) return null;
        return new Lighting(
                Quantiser.evenRows(Arrays.copyOf(Quantiser.byRows(new Matrix4d(Normals.transform(modelview))), 12)),
                Quantiser.values(ambient),
                Quantiser.values(specular),
                Quantiser.value(shininess),
                lights.values().stream().map(light -> quantise(light, toEye)).toList());
    }

    private static Lighting.Light quantise(Light light, Matrix4d toEye) {
        Vector4d at = light.position;
        boolean directional = at.w == 0;
        double[] eye = Quantiser.byRows(toEye);
        double[] rows = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            if (directional) rows[4 * axis + 3] = at.get(axis);
            for (int column = 0; column < 4 && !directional; column++) {

                rows[4 * axis + column] = at.get(axis) / at.w * eye[12 + column] - eye[4 * axis + column];
            }
        }
        return new Lighting.Light(Quantiser.rows(rows), directional, Quantiser.values(light.color));
    }
}
