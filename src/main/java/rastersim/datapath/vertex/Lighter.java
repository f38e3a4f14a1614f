package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Lighting;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;
import rastersim.fixed.Transcendental;

/** OpenGL's per-vertex lighting: ambient, Lambert and Blinn-Phong, with the vertex colour as the material. */
final class Lighter {
    private final Precision precision;
    private final Rounding rounding;
    private final int fraction;
    private final UnitVector normal;
    private @Nullable Constants constants;

    Lighter(Precision precision) {
        this.precision = precision;
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
        normal = new UnitVector(precision);
    }

    /** Replaces the colour of a vertex whose model-space position is given. */
    void light(Lighting lighting, long x, long y, long z, long w, Vertex vertex) {
        Constants loaded = load(lighting);
        int[] matrix = loaded.normalTransform;
        normal.aim(
                VertexShader.dot(matrix, 0, vertex.normalX, vertex.normalY, vertex.normalZ, 0),
                VertexShader.dot(matrix, 1, vertex.normalX, vertex.normalY, vertex.normalZ, 0),
                VertexShader.dot(matrix, 2, vertex.normalX, vertex.normalY, vertex.normalZ, 0));
        for (Lamp lamp : loaded.lamps) {
            if (!lamp.directional) lamp.aimFrom(x, y, z, w);
            lamp.diffuse = Math.max(0, normal.dot(lamp.direction));
            lamp.specular = loaded.shiny && lamp.diffuse > 0 ? highlight(lamp, lighting.shininess()) : 0;
        }
        vertex.red = channel(loaded, 0, vertex.red);
        vertex.green = channel(loaded, 1, vertex.green);
        vertex.blue = channel(loaded, 2, vertex.blue);
    }

    private long highlight(Lamp lamp, int shininess) {
        long cosine = Bits.clamp(normal.dot(lamp.halfway), 0, 1L << fraction);
        return Transcendental.pow(cosine, fraction, shininess, HostFormat.VALUE_BITS, rounding);
    }

    private int channel(Constants loaded, int channel, long material) {
        long diffuse = (long) loaded.ambient[channel] << fraction;
        long specular = 0;
        for (Lamp lamp : loaded.lamps) {
            diffuse += lamp.diffuse * lamp.color[channel];
            specular += lamp.specular * lamp.color[channel];
        }
        long lit = rounding.shift(material * rounding.shift(diffuse, fraction), fraction);
        if (specular != 0) {
            lit += rounding.multiply(loaded.specular[channel], rounding.shift(specular, fraction), fraction);
        }
        return (int) Bits.clamp(lit, 0, 1L << fraction);
    }

    @SuppressWarnings("ReferenceEquality") // Only asks whether the draw has changed.
    private Constants load(Lighting lighting) {
        if (constants == null || constants.source != lighting) constants = new Constants(lighting);
        return constants;
    }

    /** A draw's lighting in the design's formats. */
    private final class Constants {
        final Lighting source;
        final int[] normalTransform;
        final int[] ambient;
        final int[] specular;
        final boolean shiny;
        final Lamp[] lamps;

        Constants(Lighting lighting) {
            source = lighting;
            normalTransform = precision.narrow(lighting.normalTransform());
            ambient = precision.narrowColor(lighting.ambient());
            specular = precision.narrowColor(lighting.specular());
            shiny = (specular[0] | specular[1] | specular[2]) != 0;
            lamps = lighting.lights().stream().map(Lamp::new).toArray(Lamp[]::new);
        }
    }

    /** One light, and what it gives the vertex in hand. */
    private final class Lamp {
        final int[] toLight;
        final int[] color;
        final boolean directional;
        final UnitVector direction = new UnitVector(precision);
        final UnitVector halfway = new UnitVector(precision);
        long diffuse;
        long specular;

        Lamp(Lighting.Light light) {
            toLight = precision.narrow(light.toLight());
            color = precision.narrowColor(light.color());
            directional = light.directional();
            aimFrom(0, 0, 0, 1);
        }

        void aimFrom(long x, long y, long z, long w) {
            direction.aim(
                    VertexShader.dot(toLight, 0, x, y, z, w),
                    VertexShader.dot(toLight, 1, x, y, z, w),
                    VertexShader.dot(toLight, 2, x, y, z, w));
            halfway.aim(direction.x, direction.y, direction.z + (1L << fraction));
        }
    }
}
