package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.Lighting;
import rastersim.command.Matrix;
import rastersim.command.VertexState;
import rastersim.input.BadInputException;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.MatrixStack;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.TransformGroup;
import rastersim.workload.model.Normals;

/** Turns OpenGL's matrices, lights and clip planes into the vertex state of a draw. */
final class VertexTranslator {
    private VertexTranslator() {}

    static VertexState translate(GlState gl, PositionFrame frame, boolean lit) {
        Matrix4d toEye = MatrixStack.general(gl.modelview.top()).mul0(frame.toObject());
        TransformGroup group = gl.transform.get();
        List<Matrix> planes = new ArrayList<>();
        for (int left = group.enabledClipPlanes; left != 0; left &= left - 1) {
            Vector4d plane = gl.projection.carryPlane(group.clipPlanes.get(Integer.numberOfTrailingZeros(left)));
            if (!plane.isFinite()) {
                throw new BadInputException("a clip plane needs a projection matrix that can be inverted");
            }
            planes.add(Quantiser.evenRows(plane.x, plane.y, plane.z, plane.w));
        }
        Matrix transform =
                Quantiser.rows(MatrixStack.general(gl.projection.top()).mul0(toEye), 4);
        LightingGroup model = gl.lighting.get();
        return new VertexState(
                transform,
                lit && model.enabled ? lighting(gl, toEye) : null,
                model.flatShading,
                List.copyOf(planes),
                group.zeroToOneDepth);
    }

    private static Lighting lighting(GlState gl, Matrix4d toEye) {
        return new Lighting(
                Quantiser.evenRows(
                        Arrays.copyOf(Quantiser.byRows(new Matrix4d(Normals.transform(gl.modelview.top()))), 12)),
                rgb(gl.lighting.get().ambient),
                rgb(gl.frontMaterial.get().specular),
                Quantiser.value(gl.frontMaterial.get().shininess),
                gl.lights.stream()
                        .map(Tracked::get)
                        .filter(light -> light.enabled)
                        .map(light -> quantise(light, toEye))
                        .toList());
    }

    private static int[] rgb(Vector4dc color) {
        return Quantiser.values(color.x(), color.y(), color.z());
    }

    private static Lighting.Light quantise(LightGroup light, Matrix4d toEye) {
        Vector4dc at = light.position;
        boolean directional = at.w() == 0;
        double[] eye = Quantiser.byRows(toEye);
        double[] rows = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            if (directional) rows[4 * axis + 3] = at.get(axis);
            for (int column = 0; column < 4 && !directional; column++) {
                rows[4 * axis + column] = at.get(axis) / at.w() * eye[12 + column] - eye[4 * axis + column];
            }
        }
        return new Lighting.Light(Quantiser.rows(rows), directional, rgb(light.diffuse));
    }
}
