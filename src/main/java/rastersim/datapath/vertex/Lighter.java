package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Lighting;
import rastersim.command.Matrix;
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

    /** Replaces the colour of a vertex whose position is loaded. */
    void light(Lighting lighting, Operand position, Attribute normals, int index, Vertex vertex) {
        Constants loaded = load(lighting);
        aimNormal(loaded.normalTransform, normals, index);
        diffuse.clear();
        specular.clear();
        diffuse.add(loaded.ambient, 1L << fraction);
        for (Lamp lamp : loaded.lamps) {
            if (!lamp.directional) lamp.aimFrom(position);
            long cosine = Bits.greatest(0, normal.dot(lamp.direction));
            diffuse.add(lamp.color, cosine);
            if (loaded.shiny && cosine > 0) specular.add(lamp.color, highlight(lamp, lighting.shininess()));
        }
        vertex.red = channel(vertex.red, diffuse.red, loaded.specular[0], specular.red);
        vertex.green = channel(vertex.green, diffuse.green, loaded.specular[1], specular.green);
        vertex.blue = channel(vertex.blue, diffuse.blue, loaded.specular[2], specular.blue);
    }

    /** The components of a normal share the largest of their exponents. */
    private void aimNormal(int[] matrix, Attribute normals, int index) {
        int exponent =
                Math.max(normals.exponent(index, 0), Math.max(normals.exponent(index, 1), normals.exponent(index, 2)));
        int dropped = HostFormat.UNIT_BITS - fraction + exponent;
        long x = rounding.scale(normals.mantissa(index, 0), dropped - normals.exponent(index, 0));
        long y = rounding.scale(normals.mantissa(index, 1), dropped - normals.exponent(index, 1));
        long z = rounding.scale(normals.mantissa(index, 2), dropped - normals.exponent(index, 2));
        normal.aim(
                matrix[0] * x + matrix[1] * y + matrix[2] * z,
                matrix[4] * x + matrix[5] * y + matrix[6] * z,
                matrix[8] * x + matrix[9] * y + matrix[10] * z);
    }

    private long highlight(Lamp lamp, int shininess) {
        long cosine = Bits.clamp(normal.dot(lamp.halfway), 0, 1L << fraction);
        return Transcendental.pow(cosine, fraction, shininess, HostFormat.VALUE_BITS, rounding);
    }

    private int channel(long material, long diffuseLight, long specularMaterial, long specularLight) {
        long lit = rounding.multiply(material, rounding.shift(diffuseLight, fraction), fraction);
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
            normalTransform = precision.narrow(lighting.normalTransform()).coefficients();
            ambient = precision.narrowColor(lighting.ambient());
            specular = precision.narrowColor(lighting.specular());
            shiny = (specular[0] | specular[1] | specular[2]) != 0;
            lamps = lighting.lights().stream().map(Lamp::new).toArray(Lamp[]::new);
        }
    }

    /** One light, as seen from the vertex in hand. */
    private final class Lamp {
        final Matrix toLight;
        final int[] color;
        final boolean directional;
        final UnitVector direction = new UnitVector(precision);
        final UnitVector halfway = new UnitVector(precision);

        Lamp(Lighting.Light light) {
            toLight = precision.narrow(light.toLight());
            color = precision.narrowColor(light.color());
            directional = light.directional();
            int[] rows = toLight.coefficients();
            aim(rows[3], rows[7], rows[11]);
        }

        void aimFrom(Operand position) {
            position.multiply(toLight);
            aim(position.product[0], position.product[1], position.product[2]);
        }

        private void aim(long x, long y, long z) {
            direction.aim(x, y, z);
            halfway.aim(direction.x, direction.y, direction.z + (1L << fraction));
        }
    }
}
