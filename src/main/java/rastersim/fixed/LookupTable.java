package rastersim.fixed;

import java.util.function.DoubleUnaryOperator;

/** A function on 0 to 1, held as Q.30 values at evenly spaced points and joined by straight lines. */
final class LookupTable {
    static final int BITS = 30;

    private final long[] points;
    private final int stepBits;

    LookupTable(int addressBits, DoubleUnaryOperator function) {
        stepBits = BITS - addressBits;
        points = new long[(1 << addressBits) + 1];
        for (int i = 0; i < points.length; i++) {
            points[i] = Math.round(function.applyAsDouble((double) i / (1 << addressBits)) * (1 << BITS));
        }
    }

    /** Reads only the fraction of a Q.30 argument. */
    long at(long argument) {
        int index = (int) (argument & ((1L << BITS) - 1)) >> stepBits;
        long along = argument & ((1L << stepBits) - 1);
        return points[index] + (((points[index + 1] - points[index]) * along) >> stepBits);
    }
}
