package rastersim.command;

import java.util.List;

/**
 * Per-vertex lighting in eye space, with the viewer at infinity along z. Colours are RGB in Q11.20.
 *
 * @param normalTransform three rows whose fourth column is 0, from a {@link Geometry} normal to eye space
 * @param shininess Q11.20
 */
public record Lighting(Matrix normalTransform, int[] ambient, int[] specular, int shininess, List<Light> lights) {
    /**
     * One light, whose colour serves for diffuse and specular.
     *
     * @param toLight three rows, from a {@link Geometry} position to the eye-space direction of the light, of any
     *     length. For a directional light only the fourth column is not 0.
     */
    public record Light(Matrix toLight, boolean directional, int[] color) {}
}
