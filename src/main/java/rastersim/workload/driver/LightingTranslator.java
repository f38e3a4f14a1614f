package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4dc;
import rastersim.command.geometry.Lighting;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** Turns OpenGL's lights and materials into those of a draw. */
final class LightingTranslator {
    private LightingTranslator() {}

    /**
     * For lighting that is on.
     *
     * @param toEye from the positions as they are sent to eye space
     * @param showsBacks whether the draw can show the back of a polygon
     */
    static Lighting translate(GlState gl, Matrix4dc toEye, boolean showsBacks) {
        LightingGroup model = gl.lighting.get();
        double[] eyeRows = Quantiser.byRows(toEye);
        List<Lighting.Light> lights = new ArrayList<>();
        for (Tracked<LightGroup> light : gl.lights) {
            if (light.get().enabled) lights.add(light(light.get(), eyeRows));
        }
        return new Lighting(
                color(model.ambient),
                List.copyOf(lights),
                surface(gl.frontMaterial.get(), followed(model, model.colorMaterialFaces.front())),
                model.twoSided && showsBacks
                        ? surface(gl.backMaterial.get(), followed(model, model.colorMaterialFaces.back()))
                        : null,
                model.localViewer,
                model.separateSpecular);
    }

    private static Predicate<MaterialGroup.Property> followed(LightingGroup model, boolean onThisSide) {
        return property -> model.colorMaterial && onThisSide && model.colorMaterialProperty.includes(property);
    }

    private static Lighting.Surface surface(MaterialGroup material, Predicate<MaterialGroup.Property> followsVertex) {
        return new Lighting.Surface(
                followsVertex.test(MaterialGroup.Property.EMISSION) ? null : color(material.emission),
                followsVertex.test(MaterialGroup.Property.AMBIENT) ? null : color(material.ambient),
                followsVertex.test(MaterialGroup.Property.DIFFUSE) ? null : color(material.diffuse),
                followsVertex.test(MaterialGroup.Property.SPECULAR) ? null : color(material.specular),
                Quantiser.value(material.shininess));
    }

    private static int[] color(Vector4dc color) {
        return Quantiser.values(color.x(), color.y(), color.z(), color.w());
    }

    private static Lighting.Light light(LightGroup light, double[] eyeRows) {
        Vector4dc at = light.position;
        boolean directional = at.w() == 0;
        double[] rows = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            if (directional) rows[4 * axis + 3] = at.get(axis);
            for (int column = 0; column < 4 && !directional; column++) {
                rows[4 * axis + column] = at.get(axis) / at.w() * eyeRows[12 + column] - eyeRows[4 * axis + column];
            }
        }
        boolean fades = !directional
                && (light.constantAttenuation != 1 || light.linearAttenuation != 0 || light.quadraticAttenuation != 0);
        return new Lighting.Light(
                Quantiser.rows(rows),
                directional,
                color(light.ambient),
                color(light.diffuse),
                color(light.specular),
                fades
                        ? Quantiser.rows(
                                light.constantAttenuation, light.linearAttenuation, light.quadraticAttenuation, 0)
                        : null,
                light.spotCutoff == LightGroup.NO_SPOT ? null : spot(light));
    }

    private static Lighting.Spot spot(LightGroup light) {
        Vector3d axis = light.spotDirection.normalize(-1, new Vector3d());
        return new Lighting.Spot(
                new int[] {Quantiser.unit(axis.x), Quantiser.unit(axis.y), Quantiser.unit(axis.z)},
                Quantiser.unit(StrictMath.cos(Math.toRadians(light.spotCutoff))),
                Quantiser.value(light.spotExponent));
    }
}
