package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.geometry.Lighting;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;
import rastersim.fixed.Transcendental;

/** One side's material in the design's formats, and the light that has fallen on it at the vertex in hand. */
final class LitSurface {
    private final Rounding rounding;
    private final int fraction;
    private final Saturations.Limit factor;

    private final int[] emission;
    private final int[] ambient;
    private final int[] diffuse;
    private final int[] specular;
    private final int shininess;
    private final boolean shiny;

    // Sums, with twice the attribute format's fraction bits.
    private final long[] ambientLight = new long[3];
    private final long[] diffuseLight = new long[3];
    private final long[] specularLight = new long[3];

    /** Colours that follow the vertex are read from an array that always holds its colour. */
    LitSurface(Lighting.Surface surface, int[] vertexColor, Precision precision, Saturations.Limit factor) {
        this.factor = factor;
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
        emission = surface.emission() == null ? vertexColor : precision.narrowColor(surface.emission());
        ambient = surface.ambient() == null ? vertexColor : precision.narrowColor(surface.ambient());
        diffuse = surface.diffuse() == null ? vertexColor : precision.narrowColor(surface.diffuse());
        specular = surface.specular() == null ? vertexColor : precision.narrowColor(surface.specular());
        shininess = surface.shininess();
        shiny = surface.specular() == null || (specular[0] | specular[1] | specular[2]) != 0;
    }

    void start(int[] sceneAmbient) {
        for (int i = 0; i < 3; i++) {
            ambientLight[i] = (long) sceneAmbient[i] << fraction;
            diffuseLight[i] = 0;
            specularLight[i] = 0;
        }
    }

    /**
     * Adds a lamp's light.
     *
     * @param view null for a viewer at infinity
     * @param side 1 for the side that the normal points out of, and -1 for the other
     */
    void add(Lamp lamp, Direction normal, @Nullable Direction view, int side) {
        if (lamp.hasAmbient) add(ambientLight, lamp.ambient, lamp.strength);
        long cosine = Bits.greatest(0, side * normal.dot(lamp.direction));
        add(diffuseLight, lamp.diffuse, factor.fit(lamp.dim(cosine)));
        if (!shiny || cosine == 0) return;
        long halfCosine = Math.max(0, side * normal.dot(lamp.halfway(view)));
        long highlight = Transcendental.pow(halfCosine, fraction, shininess, HostFormat.VALUE_BITS, rounding);
        // A normal a little longer than 1 passes any limit here, at a highlight that is white long before.
        add(specularLight, lamp.specular, factor.fitQuietly(lamp.dim(highlight)));
    }

    private static void add(long[] sum, int[] color, long by) {
        sum[0] += color[0] * by;
        sum[1] += color[1] * by;
        sum[2] += color[2] * by;
    }

    /** Fills a vertex's {@link Vertex#CHANNELS}. */
    void finish(boolean separateSpecular, int[] channels) {
        for (int i = 0; i < 3; i++) {
            long lit = emission[i] + reflect(diffuse[i], ambientLight[i] + diffuseLight[i]);
            if (ambient[i] != diffuse[i]) lit += reflect((long) ambient[i] - diffuse[i], ambientLight[i]);
            long highlight = specularLight[i] == 0 ? 0 : reflect(specular[i], specularLight[i]);
            channels[i] = clamp(separateSpecular ? lit : lit + highlight);
            channels[Vertex.SECONDARY + i] = separateSpecular ? clamp(highlight) : 0;
        }
        channels[3] = clamp(diffuse[3]);
    }

    private long reflect(long material, long light) {
        long rounded = rounding.shift(light, fraction);
        boolean small = (Math.abs(material) | Math.abs(rounded)) < 1L << HostFormat.UNIT_BITS;
        return small ? rounding.shift(material * rounded, fraction) : rounding.multiply(material, rounded, fraction);
    }

    private int clamp(long channel) {
        return (int) Bits.clamp(channel, 0, 1L << fraction);
    }
}
