package rastersim.datapath.program;

import rastersim.command.Program.Opcode;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Transcendental;

/** The arithmetic of ARB programs on vectors in the {@link RegisterFormat}. The caller stores the results. */
public final class Alu {
    /** Four products of this size add up without overflow. */
    private static final long TERM_LIMIT = Rounding.PRODUCT_LIMIT / 2;

    // Operands, and the result.
    public final long[] a = new long[4];
    public final long[] b = new long[4];
    public final long[] c = new long[4];
    public final long[] result = new long[4];

    private final Rounding rounding;
    private final Reciprocal reciprocal;
    private final int fraction;
    private final long one;

    public Alu(Precision precision, RegisterFormat format) {
        rounding = precision.rounding;
        reciprocal = precision.reciprocal;
        fraction = format.fraction;
        one = format.one;
    }

    /** Any instruction but KIL and those that read a texture. */
    public void execute(Opcode opcode) {
        switch (opcode) {
            case DP3 -> broadcast(dot3());
            case DP4 -> broadcast(dot3() + times(a[3], b[3]));
            case DPH -> broadcast(dot3() + b[3]);
            case RCP -> broadcast(divide(one, a[0]));
            case RSQ -> broadcast(inverseRoot(Math.abs(a[0])));
            case EX2 -> broadcast(exponential(a[0]));
            case LG2 -> broadcast(logarithm(a[0]));
            case ARL -> broadcast(a[0] & -one);
            case EXP -> set(exponential(a[0] & -one), a[0] & (one - 1), exponential(a[0]), one);
            case LOG -> {
                int exponent = Bits.length(a[0]) - 1 - fraction;
                set(
                        a[0] == 0 ? logarithm(0) : exponent * one,
                        rounding.scale(Math.abs(a[0]), exponent),
                        logarithm(a[0]),
                        one);
            }
            case POW -> broadcast(power(a[0], b[0]));
            case SIN -> broadcast(narrow(Transcendental.sin(a[0], fraction)));
            case COS -> broadcast(narrow(Transcendental.cos(a[0], fraction)));
            case SCS ->
                set(narrow(Transcendental.cos(a[0], fraction)), narrow(Transcendental.sin(a[0], fraction)), 0, 0);
            case DST -> set(one, times(a[1], b[1]), a[2], b[3]);
            case XPD -> set(cross(1, 2), cross(2, 0), cross(0, 1), 0);
            case LIT ->
                set(
                        one,
                        Math.max(a[0], 0),
                        a[0] > 0 ? power(Math.max(a[1], 0), Bits.clamp(a[3], -128 * one, 128 * one)) : 0,
                        one);
            default -> {
                for (int i = 0; i < 4; i++) result[i] = component(opcode, a[i], b[i], c[i]);
            }
        }
    }

    private long component(Opcode opcode, long x, long y, long z) {
        return switch (opcode) {
            case MOV, SWZ -> x;
            case ABS -> Math.abs(x);
            case ADD -> x + y;
            case SUB -> x - y;
            case MUL -> times(x, y);
            case MAD -> times(x, y) + z;
            case LRP -> times(x, y - z) + z;
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case SLT -> x < y ? one : 0;
            case SGE -> x >= y ? one : 0;
            case CMP -> x < 0 ? y : z;
            case FLR -> x & -one;
            case FRC -> x & (one - 1);
            default -> throw new IllegalArgumentException(opcode + " does not work on single components");
        };
    }

    public long divide(long dividend, long divisor) {
        return reciprocal.divide(dividend, divisor, fraction, rounding);
    }

    private long inverseRoot(long x) {
        if (x == 0) return Rounding.PRODUCT_LIMIT;
        // The root halves the number of fraction bits, so that has to be even.
        int odd = fraction & 1;
        return rounding.scale(
                InverseSquareRoot.mantissa(x << odd),
                InverseSquareRoot.shift(x << odd) - fraction - (fraction + odd) / 2);
    }

    private long exponential(long x) {
        return Transcendental.exp2(rounding.scale(x, fraction - Transcendental.BITS), fraction, rounding);
    }

    private long logarithm(long x) {
        return x == 0 ? -Rounding.PRODUCT_LIMIT : narrow(Transcendental.log2(Math.abs(x), fraction));
    }

    private long power(long base, long exponent) {
        return Transcendental.pow(base, fraction, exponent, fraction, rounding);
    }

    private long dot3() {
        return times(a[0], b[0]) + times(a[1], b[1]) + times(a[2], b[2]);
    }

    private long cross(int i, int j) {
        return times(a[i], b[j]) - times(a[j], b[i]);
    }

    private long times(long x, long y) {
        return Bits.clamp(rounding.multiply(x, y, fraction), -TERM_LIMIT, TERM_LIMIT);
    }

    private long narrow(long transcendental) {
        return rounding.scale(transcendental, Transcendental.BITS - fraction);
    }

    private void broadcast(long value) {
        set(value, value, value, value);
    }

    public void set(long x, long y, long z, long w) {
        result[0] = x;
        result[1] = y;
        result[2] = z;
        result[3] = w;
    }
}
