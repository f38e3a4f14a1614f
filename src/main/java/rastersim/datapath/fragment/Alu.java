package rastersim.datapath.fragment;

import rastersim.command.FragmentProgram.Opcode;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.InverseSquareRoot;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Transcendental;

/** The arithmetic of ARB_fragment_program on vectors in the program format. The caller saturates the results. */
final class Alu {
    // Operands, and the result.
    final long[] a = new long[4];
    final long[] b = new long[4];
    final long[] c = new long[4];
    final long[] result = new long[4];

    private final Rounding rounding;
    private final Reciprocal reciprocal;
    private final int fraction;
    private final long one;

    Alu(Precision precision) {
        rounding = precision.rounding;
        reciprocal = precision.reciprocal;
        fraction = precision.programFraction;
        one = 1L << fraction;
    }

    /** Any instruction but KIL and those that read a texture. */
    void execute(Opcode opcode) {
        switch (opcode) {
            case DP3 -> broadcast(dot3());
            case DP4 -> broadcast(dot3() + times(a[3], b[3]));
            case DPH -> broadcast(dot3() + b[3]);
            case RCP -> broadcast(divide(one, a[0]));
            case RSQ -> broadcast(inverseRoot(Math.abs(a[0])));
            case EX2 -> broadcast(Transcendental.exp2(a[0] << (Transcendental.BITS - fraction), fraction, rounding));
            case LG2 ->
                broadcast(a[0] == 0 ? -Rounding.PRODUCT_LIMIT : narrow(Transcendental.log2(Math.abs(a[0]), fraction)));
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

    long divide(long dividend, long divisor) {
        if (divisor == 0) return Long.signum(dividend) * Rounding.PRODUCT_LIMIT;
        long size = Math.abs(divisor);
        return rounding.multiply(
                dividend * Long.signum(divisor), reciprocal.mantissa(size), Reciprocal.shift(size) - fraction);
    }

    private long inverseRoot(long x) {
        if (x == 0) return Rounding.PRODUCT_LIMIT;
        // The root halves the number of fraction bits, so that has to be even.
        int odd = fraction & 1;
        return rounding.scale(
                InverseSquareRoot.mantissa(x << odd),
                InverseSquareRoot.shift(x << odd) - fraction - (fraction + odd) / 2);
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
        return rounding.multiply(x, y, fraction);
    }

    private long narrow(long transcendental) {
        return rounding.shift(transcendental, Transcendental.BITS - fraction);
    }

    private void broadcast(long value) {
        set(value, value, value, value);
    }

    void set(long x, long y, long z, long w) {
        result[0] = x;
        result[1] = y;
        result[2] = z;
        result[3] = w;
    }
}
