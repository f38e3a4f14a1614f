package rastersim.datapath.program;

import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/**
 * A component of a program's register: a sign, 19 integer bits and {@code precision.program_bits} fraction bits, with
 * an exponent that scales it down by up to 2^20. So a value below 1 keeps its significant bits, and the square of a
 * short vector is not 0. The host holds it unscaled, with that many more fraction bits.
 */
public final class RegisterFormat {
    /** Enough for the square of a few hundred pixels. */
    private static final int INTEGER_BITS = 19;

    private static final int MAX_EXPONENT = 20;

    /** Of a value as the host holds it. */
    public final int fraction;

    public final long one;

    private final Rounding rounding;
    private final int significant;
    private final Saturations.Limit limit;

    public RegisterFormat(Precision precision, Saturations saturations) {
        rounding = precision.rounding;
        significant = precision.programFraction;
        fraction = significant + MAX_EXPONENT;
        one = 1L << fraction;
        limit = saturations.limit("program register", (one << INTEGER_BITS) - (1L << MAX_EXPONENT));
    }

    /** What a component takes in hardware. */
    public static int bits(Precision precision) {
        return 1 + INTEGER_BITS + precision.programFraction + Bits.length(MAX_EXPONENT);
    }

    /** A result as a register holds it. That it left the range is counted only if the result can show. */
    public long store(long value, boolean shows) {
        long held = shows ? limit.fit(value) : limit.fitQuietly(value);
        int dropped = Bits.clamp(Bits.length(held) - significant, 0, MAX_EXPONENT);
        return rounding.shift(held, dropped) << dropped;
    }

    /** A number with that many fraction bits in this format's, still to be stored. */
    public long widen(long value, int valueFraction) {
        int gain = fraction - valueFraction;
        if (gain <= 0) return rounding.shift(value, -gain);
        long most = Rounding.PRODUCT_LIMIT >> gain;
        return Bits.clamp(value, -most, most) << gain;
    }

    /** A value with that many fraction bits. */
    public long narrow(long value, int valueFraction) {
        return rounding.scale(value, fraction - valueFraction);
    }
}
