package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.command.Slots;
import rastersim.command.geometry.EyeSpace;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** The vertex in hand, as the eye sees it. */
final class EyeVertex {
    /** Of a normal that is not normalised, beside the sign. */
    private static final int NORMAL_INTEGER_BITS = 8;

    /** As the driver sent it, to be multiplied by matrices. */
    final Operand position;

    final Direction normal;

    /** From the eye to the vertex. */
    final Direction view;

    /** The distance in front of the eye or behind it, with the fraction bits of a fog coordinate. */
    long depth;

    private final Precision precision;
    private final AttributeReader reader;
    private final Saturations.Limit normalLimit;
    private final Operand powers;
    /** The same distance as a mantissa below 2^31, and its unit. */
    private long distance;

    private int distanceUnit;
    private int normalExponent;

    EyeVertex(Precision precision, Saturations saturations, AttributeReader reader) {
        this.precision = precision;
        this.reader = reader;
        position = new Operand(precision);
        powers = new Operand(precision);
        normal = new Direction(precision);
        view = new Direction(precision);
        normalLimit = saturations.limit("normal", (1L << (NORMAL_INTEGER_BITS + precision.attributeFraction)) - 1);
    }

    /** Finds the depth and, if it is wanted, the view, from the position that is loaded. */
    void locate(EyeSpace space, boolean withView) {
        position.multiply(space.position());
        if (withView) view.aim(position.product[0], position.product[1], position.product[2]);
        depth = Math.abs(position.row(2, precision.texcoordFraction));
        int dropped = Math.max(0, Bits.length(position.product[2]) - (Integer.SIZE - 1));
        distance = Math.abs(position.product[2]) >> dropped;
        distanceUnit = position.unit + dropped;
    }

    /** Reads the vertex. The host is quicker if it waits for the position and the normal at once. */
    void load(Attribute[] attributes, int vertex, boolean withNormal) {
        position.load(attributes[Slots.POSITION], vertex);
        if (withNormal) normalExponent = reader.normal(attributes[Slots.NORMAL], vertex, normal);
    }

    /** Takes the normal that is loaded to eye space. */
    void turnNormal(EyeSpace space) {
        int[] matrix = space.normal().coefficients();
        long x = matrix[0] * normal.x + matrix[1] * normal.y + matrix[2] * normal.z;
        long y = matrix[4] * normal.x + matrix[5] * normal.y + matrix[6] * normal.z;
        long z = matrix[8] * normal.x + matrix[9] * normal.y + matrix[10] * normal.z;
        if (space.normalize()) {
            normal.aim(x, y, z);
            return;
        }
        int dropped = precision.matrixFraction - space.normal().exponents()[0] - normalExponent;
        normal.set(fitNormal(x, dropped), fitNormal(y, dropped), fitNormal(z, dropped));
    }

    private long fitNormal(long component, int dropped) {
        return normalLimit.fit(precision.rounding.scaleWithin(component, dropped));
    }

    /** The size of a point at the place that was located, in the driver's format and of any magnitude. */
    long pointSize(Matrix attenuation) {
        powers.multiplyPowers(attenuation, distance, distanceUnit);
        // The root halves the unit, so that has to be even.
        int odd = powers.unit & 1;
        long sum = powers.product[0] >> odd;
        if (sum <= 0) return Rounding.PRODUCT_LIMIT;
        return precision.rounding.scaleWithin(
                InverseSquareRoot.mantissa(sum),
                InverseSquareRoot.shift(sum) + (powers.unit + odd) / 2 - HostFormat.SIZE_BITS);
    }
}
