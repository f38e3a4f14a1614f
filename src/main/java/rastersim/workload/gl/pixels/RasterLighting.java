package rastersim.workload.gl.pixels;

import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.Slots;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** Lights the raster position. It is state that the host must know, so no stage of the pipeline can do it. */
final class RasterLighting {
    private RasterLighting() {}

    /** The front colour of a vertex at that place in eye space, with the current normal. */
    static Vector4d color(GlState gl, Vector4d eye) {
        LightingGroup model = gl.lighting.get();
        Tracked<MaterialGroup> front = new Tracked<>(new MaterialGroup());
        front.restore(gl.frontMaterial.get());
        if (model.colorMaterial && model.colorMaterialFaces.front()) {
            front.edit().set(model.colorMaterialProperty, gl.current.get(Slots.COLOR));
        }
        MaterialGroup material = front.get();
        Vector3d normal =
                xyz(gl.modelview.carryPlane(gl.current.get(Slots.NORMAL).setComponent(3, 0)));
        if (gl.transform.get().normalize || gl.transform.get().rescaleNormal) normal.normalize();
        Vector3d at = xyz(eye).div(eye.w);
        Vector3d toViewer = model.localViewer ? at.negate(new Vector3d()).normalize() : new Vector3d(0, 0, 1);
        Vector4d sum = new Vector4d(material.emission).fma(material.ambient, model.ambient);
        for (Tracked<LightGroup> tracked : gl.lights) {
            LightGroup light = tracked.get();
            if (!light.enabled) continue;
            Vector3d toLight = light.position.w() == 0
                    ? xyz(light.position)
                    : xyz(light.position).div(light.position.w()).sub(at);
            double strength = strength(light, toLight);
            double diffuse = Math.max(0, normal.dot(toLight.normalize()));
            double specular = diffuse == 0
                    ? 0
                    : StrictMath.pow(
                            Math.max(0, normal.dot(toLight.add(toViewer).normalize())), material.shininess);
            sum.fma(strength, light.ambient.mul(material.ambient, new Vector4d()))
                    .fma(strength * diffuse, light.diffuse.mul(material.diffuse, new Vector4d()))
                    .fma(strength * specular, light.specular.mul(material.specular, new Vector4d()));
        }
        return sum.setComponent(3, material.diffuse.w());
    }

    /** What distance and a spot leave of a light. */
    private static double strength(LightGroup light, Vector3d toLight) {
        if (light.position.w() == 0) return 1;
        double distance = toLight.length();
        double strength = 1
                / (light.constantAttenuation
                        + distance * (light.linearAttenuation + distance * light.quadraticAttenuation));
        if (light.spotCutoff == LightGroup.NO_SPOT) return strength;
        double cosine = -toLight.angleCos(light.spotDirection);
        return cosine < StrictMath.cos(Math.toRadians(light.spotCutoff))
                ? 0
                : strength * StrictMath.pow(cosine, light.spotExponent);
    }

    private static Vector3d xyz(Vector4dc vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }
}
