package rastersim.datapath.vertex;

import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Rounding;

/** A direction of length 1, or the zero vector, in the attribute format. */
final class UnitVector {
    private static final int WORKING_BITS = 30;

    private final Rounding rounding;
    private final int fraction;
    long x;
    long y;
    long z;

    UnitVector(Precision precision) {
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
    }

    /** Points it along a vector of any length and format. */
    void aim(long towardsX, long towardsY, long towardsZ) {
        int length = Bits.length(Math.abs(towardsX) | Math.abs(towardsY) | Math.abs(towardsZ));
        if (length == 0) {
            x = 0;
            y = 0;
            z = 0;
            return;
        }
        long a = towardsX << (63 - length) >> (63 - WORKING_BITS);
        long b = towardsY << (63 - length) >> (63 - WORKING_BITS);
        long c = towardsZ << (63 - length) >> (63 - WORKING_BITS);
        long square = a * a + b * b + c * c;
        long inverse = InverseSquareRoot.mantissa(square);
        int dropped = InverseSquareRoot.shift(square) - fraction;
        x = rounding.shift(a * inverse, dropped);
        y = rounding.shift(b * inverse, dropped);
        z = rounding.shift(c * inverse, dropped);
    }

    long dot(UnitVector other) {
        return rounding.shift(x * other.x + y * other.y + z * other.z, fraction);
    }
}
