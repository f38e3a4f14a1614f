package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** Lights, the light model and materials. */
final class LightFunctions {
    private LightFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "ShadeModel" ->
                (gl, call) -> gl.state.lighting.edit().flatShading = call.either(0, GL.FLAT, GL.SMOOTH);
            case "Light" -> (gl, call) -> light(gl.state, call, name);
            case "LightModel" -> (gl, call) -> model(gl.state.lighting.edit(), call, name);
            case "ColorMaterial" -> LightFunctions::colorMaterial;
            default -> null;
        };
    }

    static Faces faces(Call call, int index) {
        if (call.integer(index) == GL.FRONT_AND_BACK) return Faces.FRONT_AND_BACK;
        return call.either(index, GL.FRONT, GL.BACK) ? Faces.FRONT : Faces.BACK;
    }

    static void material(Context gl, Call call, Spelling name) {
        Faces faces = faces(call, 0);
        if (call.integer(1) == GL.COLOR_INDEXES) return;
        if (call.integer(1) != GL.SHININESS) {
            gl.immediate.setMaterial(faces, property(call), name.color(vector(call, 2)));
            return;
        }
        double shininess = call.from(2).within(0, 0, MaterialGroup.MAX_SHININESS);
        if (gl.state.frontMaterial.get().shininess != shininess || gl.state.backMaterial.get().shininess != shininess) {
            gl.immediate.beforeMaterialChange();
        }
        gl.state.editMaterials(faces, material -> material.shininess = shininess);
    }

    /** The values of a parameter that only the vector form of a function sets. */
    static Values vector(Call call, int index) {
        if (call.array(index).count() == 0) throw call.unknown(index - 1);
        return call.array(index);
    }

    private static MaterialGroup.Property property(Call call) {
        return switch (call.integer(1)) {
            case GL.EMISSION -> MaterialGroup.Property.EMISSION;
            case GL.AMBIENT_AND_DIFFUSE -> MaterialGroup.Property.AMBIENT_AND_DIFFUSE;
            default -> MaterialGroup.Property.values()[call.offset(1, GL.AMBIENT, 3)];
        };
    }

    private static void colorMaterial(Context gl, Call call) {
        Faces faces = faces(call, 0);
        MaterialGroup.Property property = property(call);
        gl.state.setColorMaterial(gl.state.lighting.get().colorMaterial);
        gl.state.lighting.edit().colorMaterialFaces = faces;
        gl.state.lighting.edit().colorMaterialProperty = property;
    }

    private static void light(GlState state, Call call, Spelling name) {
        LightGroup light =
                state.lights.get(call.offset(0, GL.LIGHT0, GlState.LIGHTS)).edit();
        Values value = call.from(2);
        switch (call.integer(1)) {
            case GL.AMBIENT -> light.ambient = name.color(vector(call, 2));
            case GL.DIFFUSE -> light.diffuse = name.color(vector(call, 2));
            case GL.SPECULAR -> light.specular = name.color(vector(call, 2));
            case GL.POSITION ->
                light.position = state.modelview.top().transform(vector(call, 2).vector(0));
            case GL.SPOT_DIRECTION ->
                light.spotDirection =
                        state.modelview.top().transformDirection(MatrixFunctions.vector(vector(call, 2), 0));
            case GL.SPOT_EXPONENT -> light.spotExponent = value.within(0, 0, MaterialGroup.MAX_SHININESS);
            case GL.SPOT_CUTOFF ->
                light.spotCutoff = value.number(0) == LightGroup.NO_SPOT
                        ? LightGroup.NO_SPOT
                        : value.within(0, 0, LightGroup.MAX_CUTOFF);
            case GL.CONSTANT_ATTENUATION -> light.constantAttenuation = value.notNegative(0);
            case GL.LINEAR_ATTENUATION -> light.linearAttenuation = value.notNegative(0);
            case GL.QUADRATIC_ATTENUATION -> light.quadraticAttenuation = value.notNegative(0);
            default -> throw call.unknown(1);
        }
    }

    private static void model(LightingGroup model, Call call, Spelling name) {
        Values value = call.from(1);
        switch (call.integer(0)) {
            case GL.LIGHT_MODEL_AMBIENT -> model.ambient = name.color(vector(call, 1));
            case GL.LIGHT_MODEL_LOCAL_VIEWER -> model.localViewer = value.flag(0);
            case GL.LIGHT_MODEL_TWO_SIDE -> model.twoSided = value.flag(0);
            case GL.LIGHT_MODEL_COLOR_CONTROL ->
                model.separateSpecular = value.either(0, GL.SEPARATE_SPECULAR_COLOR, GL.SINGLE_COLOR);
            default -> throw call.unknown(0);
        }
    }
}
