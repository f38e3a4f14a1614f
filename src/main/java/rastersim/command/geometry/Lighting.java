package rastersim.command.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Matrix;

/**
 * Per-vertex lighting in eye space. Colours are RGB in Q11.20.
 *
 * @param back null unless polygons that are seen from behind are lit on that side
 * @param localViewer highlights are seen from the eye's own place, and not from infinity along z
 * @param separateSpecular highlights become the secondary colour
 */
public record Lighting(
        int[] ambient,
        List<Light> lights,
        Surface front,
        @Nullable Surface back,
        boolean localViewer,
        boolean separateSpecular) {
    /**
     * The material of one side. A colour that is null is the vertex's own.
     *
     * @param diffuse has an alpha too, which becomes that of the vertex
     * @param shininess Q11.20
     */
    public record Surface(
            int @Nullable [] emission,
            int @Nullable [] ambient,
            int @Nullable [] diffuse,
            int @Nullable [] specular,
            int shininess) {}

    /**
     * One light.
     *
     * @param toLight three rows, from a position to the light in eye space. For a directional light only the fourth
     *     column is not 0.
     * @param attenuation a row that multiplies 1, the distance and its square, to give what the light is divided by
     */
    public record Light(
            Matrix toLight,
            boolean directional,
            int[] ambient,
            int[] diffuse,
            int[] specular,
            @Nullable Matrix attenuation,
            @Nullable Spot spot) {}

    /**
     * A cone of light.
     *
     * @param axis a Q1.30 direction, against that in which the light shines
     * @param cutoff the Q1.30 cosine of the cone's half angle
     * @param exponent Q11.20
     */
    public record Spot(int[] axis, int cutoff, int exponent) {}
}
