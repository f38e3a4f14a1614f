package rastersim.workload.driver;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.LightGroup;

/** The lights of traces and models: each has one colour, and the vertex colour is the material. */
public final class PlainLights {
    private PlainLights() {}

    /** Makes vertex colours the ambient and diffuse material, and normals of any length do. */
    public static void prepare(GlState gl) {
        gl.lighting.edit().colorMaterial = true;
        gl.transform.edit().normalize = true;
    }

    /** Turns on a light, placed by the current modelview matrix, and lighting with it. */
    public static void turnOn(GlState gl, int index, Vector4dc position, double... rgb) {
        LightGroup light = gl.lights.get(index).edit();
        light.enabled = true;
        light.position = gl.modelview.top().transform(position, new Vector4d());
        light.diffuse = new Vector4d(rgb[0], rgb[1], rgb[2], 1);
        light.specular = light.diffuse;
        gl.lighting.edit().enabled = true;
    }

    /** Lighting goes off with the last light. */
    public static void turnOff(GlState gl, int index) {
        gl.lights.get(index).edit().enabled = false;
        gl.lighting.edit().enabled = gl.lights.stream().anyMatch(light -> light.get().enabled);
    }
}
