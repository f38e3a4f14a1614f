package rastersim.datapath.vertex;

import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Rounding;

/** A vector in the attribute format: mostly one of length 1, or the zero vector. */
final class Direction {
    private static final int WORKING_BITS = 30;

    private final Rounding rounding;
    private final int fraction;

    long x;
    long y;
    long z;

    /** How many bits the vector that it was last aimed along had beyond those of {@link #aimedLength}. */
    int lengthUnit;

    private long square;
    private long inverse;

    Direction(Precision precision) {
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
    }

    void set(long newX, long newY, long newZ) {
        x = newX;
        y = newY;
        z = newZ;
    }

    /** Gives it length 1, along a vector of any length and format. */
    void aim(long towardsX, long towardsY, long towardsZ) {
        int length = Bits.length(Math.abs(towardsX) | Math.abs(towardsY) | Math.abs(towardsZ));
        lengthUnit = length - WORKING_BITS;
        if (length == 0) {
            square = 0;
            set(0, 0, 0);
            return;
        }
        long a = towardsX << (63 - length) >> (63 - WORKING_BITS);
        long b = towardsY << (63 - length) >> (63 - WORKING_BITS);
        long c = towardsZ << (63 - length) >> (63 - WORKING_BITS);
        square = a * a + b * b + c * c;
        inverse = InverseSquareRoot.mantissa(square);
        int dropped = InverseSquareRoot.shift(square) - fraction;
        set(
                rounding.shift(a * inverse, dropped),
                rounding.shift(b * inverse, dropped),
                rounding.shift(c * inverse, dropped));
    }

    /** The length of the vector that it was last aimed along, below 2^31. */
    long aimedLength() {
        return rounding.multiply(square, inverse, InverseSquareRoot.shift(square));
    }

    long component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    long dot(Direction other) {
        return rounding.shift(x * other.x + y * other.y + z * other.z, fraction);
    }
}
