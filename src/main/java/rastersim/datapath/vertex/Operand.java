package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;

/** Four components, each a mantissa in the position format with its own exponent, to be multiplied by matrices. */
final class Operand {
    private final Precision precision;
    private final int dropped;
    private final long bias;
    private final long[] mantissas = new long[4];
    private final int[] exponents = new int[4];

    /** The rows of the last product. The true values are these times two to the {@link #unit}. */
    final long[] product = new long[4];

    int unit;

    Operand(Precision precision) {
        this.precision = precision;
        dropped = HostFormat.UNIT_BITS - precision.positionFraction;
        bias = precision.rounding.bias(dropped);
    }

    void load(Attribute attribute, int vertex) {
        load(0, attribute, vertex);
        load(1, attribute, vertex);
        load(2, attribute, vertex);
        load(3, attribute, vertex);
    }

    void load(int component, Attribute attribute, int vertex) {
        int mantissa = attribute.mantissa(vertex, component);
        mantissas[component] = (mantissa + bias) >> dropped;
        exponents[component] = mantissa == 0 ? Matrix.EMPTY_COLUMN : attribute.exponent(vertex, component);
    }

    /** Rounds a value, whose true size is two to the unit times as large, to a mantissa and an exponent. */
    void set(int component, long value, int valueUnit) {
        int length = Bits.length(value);
        mantissas[component] = precision.rounding.scale(value, length - precision.positionFraction);
        exponents[component] = value == 0 ? Matrix.EMPTY_COLUMN : valueUnit + length;
    }

    /** Multiplies a row by 1, a distance and its square. The distance is below 2^31, times two to its unit. */
    void multiplyPowers(Matrix row, long distance, int distanceUnit) {
        set(0, 1, 0);
        set(1, distance, distanceUnit);
        set(2, distance * distance, 2 * distanceUnit);
        set(3, 0, 0);
        multiply(row);
    }

    /** A row of the last product, with that many fraction bits. */
    long row(int row, int fraction) {
        return precision.rounding.scaleWithin(product[row], -unit - fraction);
    }

    /** A component, with that many fraction bits. */
    long value(int component, int fraction) {
        return precision.rounding.scaleWithin(
                mantissas[component], precision.positionFraction - exponents[component] - fraction);
    }

    long mantissa(int component) {
        return mantissas[component];
    }

    /** The exponent of the terms that a component makes with its column. */
    int termExponent(Matrix matrix, int component) {
        return exponents[component] + matrix.exponents()[component];
    }

    /** The terms are exact, and are shifted down to the largest exponent among them before they are added. */
    void multiply(Matrix matrix) {
        int ofX = termExponent(matrix, 0);
        int ofY = termExponent(matrix, 1);
        int ofZ = termExponent(matrix, 2);
        int ofW = termExponent(matrix, 3);
        int largest = Math.max(Math.max(ofX, ofY), Math.max(ofZ, ofW));
        int shiftX = Math.min(largest - ofX, 63);
        int shiftY = Math.min(largest - ofY, 63);
        int shiftZ = Math.min(largest - ofZ, 63);
        int shiftW = Math.min(largest - ofW, 63);
        int[] rows = matrix.coefficients();
        for (int at = 0; at < rows.length; at += 4) {
            product[at >> 2] = ((rows[at] * mantissas[0]) >> shiftX)
                    + ((rows[at + 1] * mantissas[1]) >> shiftY)
                    + ((rows[at + 2] * mantissas[2]) >> shiftZ)
                    + ((rows[at + 3] * mantissas[3]) >> shiftW);
        }
        unit = largest - precision.positionFraction - precision.matrixFraction;
    }
}
