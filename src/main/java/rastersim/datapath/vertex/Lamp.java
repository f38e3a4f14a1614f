package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.command.geometry.Lighting;
import rastersim.datapath.Precision;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;
import rastersim.fixed.Transcendental;

/** One light in the design's formats, as it is seen from the vertex in hand. */
final class Lamp {
    /** Of what multiplies a light's colour. */
    static final int FACTOR_INTEGER_BITS = 8;

    final int[] ambient;
    final int[] diffuse;
    final int[] specular;
    final boolean hasAmbient;

    /** From the vertex to the light. */
    final Direction direction;

    /** What is left of the light after attenuation and its cone, in the attribute format. */
    long strength;

    private final Precision precision;
    private final Rounding rounding;
    private final int fraction;
    private final Matrix toLight;
    private final boolean directional;
    private final @Nullable Matrix attenuation;
    private final @Nullable Cone cone;
    private final Direction halfway;
    private boolean knowsHalfway;

    private record Cone(Direction axis, long cutoff, int exponent) {}

    Lamp(Lighting.Light light, Precision precision) {
        this.precision = precision;
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
        ambient = precision.narrowColor(light.ambient());
        diffuse = precision.narrowColor(light.diffuse());
        specular = precision.narrowColor(light.specular());
        hasAmbient = (ambient[0] | ambient[1] | ambient[2]) != 0;
        toLight = precision.narrow(light.toLight());
        directional = light.directional();
        attenuation = light.attenuation() == null ? null : precision.narrow(light.attenuation());
        cone = light.spot() == null ? null : cone(light.spot(), precision);
        direction = new Direction(precision);
        halfway = new Direction(precision);
        int[] rows = toLight.coefficients();
        direction.aim(rows[3], rows[7], rows[11]);
    }

    private static Cone cone(Lighting.Spot spot, Precision precision) {
        Direction axis = new Direction(precision);
        axis.aim(spot.axis()[0], spot.axis()[1], spot.axis()[2]);
        return new Cone(
                axis,
                precision.rounding.shift(spot.cutoff(), HostFormat.UNIT_BITS - precision.attributeFraction),
                spot.exponent());
    }

    /** Finds the direction and the strength at a position. The other operand is for scratch. */
    void shineOn(Operand position, Operand powers, Saturations.Limit factor) {
        strength = 1L << fraction;
        if (!directional) {
            position.multiply(toLight);
            direction.aim(position.product[0], position.product[1], position.product[2]);
            knowsHalfway = false;
        }
        if (attenuation != null) {
            powers.multiplyPowers(attenuation, direction.aimedLength(), position.unit + direction.lengthUnit);
            strength = factor.fit(reciprocal(powers.product[0], powers.unit));
        }
        if (cone != null) {
            long cosine = Math.min(direction.dot(cone.axis), 1L << fraction);
            strength = cosine < cone.cutoff
                    ? 0
                    : dim(Transcendental.pow(cosine, fraction, cone.exponent, HostFormat.VALUE_BITS, rounding));
        }
    }

    private long reciprocal(long value, int unit) {
        if (value <= 0) return Rounding.PRODUCT_LIMIT;
        return rounding.scaleWithin(precision.reciprocal.mantissa(value), Reciprocal.shift(value) + unit - fraction);
    }

    /** A factor times the strength. */
    long dim(long factor) {
        return strength == 1L << fraction ? factor : rounding.multiply(factor, strength, fraction);
    }

    /** Between the directions to the light and to the viewer. A view of null is that of a viewer at infinity. */
    Direction halfway(@Nullable Direction view) {
        if (view != null) halfway.aim(direction.x - view.x, direction.y - view.y, direction.z - view.z);
        else if (!knowsHalfway) {
            halfway.aim(direction.x, direction.y, direction.z + (1L << fraction));
        }
        knowsHalfway = true;
        return halfway;
    }
}
