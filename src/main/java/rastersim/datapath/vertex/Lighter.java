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
    private final Sum diffuse = new Sum();
    private final Sum specular = new Sum();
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
        diffuse.clear();
        specular.clear();
        diffuse.add(loaded.ambient, 1L << fraction);
        for (Lamp lamp : loaded.lamps) {
            if (!lamp.directional) lamp.aimFrom(x, y, z, w);
            long cosine = Bits.greatest(0, normal.dot(lamp.direction));
            diffuse.add(lamp.color, cosine);
            if (loaded.shiny && cosine > 0) specular.add(lamp.color, highlight(lamp, lighting.shininess()));
        }
        vertex.red = channel(vertex.red, diffuse.red, loaded.specular[0], specular.red);
        vertex.green = channel(vertex.green, diffuse.green, loaded.specular[1], specular.green);
        vertex.blue = channel(vertex.blue, diffuse.blue, loaded.specular[2], specular.blue);
    }

    private long highlight(Lamp lamp, int shininess) {
        long cosine = Bits.clamp(normal.dot(lamp.halfway), 0, 1L << fraction);
        return Transcendental.pow(cosine, fraction, shininess, HostFormat.VALUE_BITS, rounding);
    }

    private int channel(long material, long diffuseLight, long specularMaterial, long specularLight) {
        long lit = rounding.shift(material * rounding.shift(diffuseLight, fraction), fraction);
        if (specularLight != 0) {
            lit += rounding.multiply(specularMaterial, rounding.shift(specularLight, fraction), fraction);
        }
        return (int) Bits.clamp(lit, 0, 1L << fraction);
    }

    /** Light that is being added up, with twice the attribute format's fraction bits. */
    private static final class Sum {
        long red;
        long green;
        long blue;

        void clear() {
            red = 0;
            green = 0;
            blue = 0;
        }

        void add(int[] color, long factor) {
            red += color[0] * factor;
            green += color[1] * factor;
            blue += color[2] * factor;
        }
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

    /** One light, as seen from the vertex in hand. */
    private final class Lamp {
        final int[] toLight;
        final int[] color;
        final boolean directional;
        final UnitVector direction = new UnitVector(precision);
        final UnitVector halfway = new UnitVector(precision);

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
