package rastersim.workload.driver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4dc;
import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.input.BadInputException;

/** Rounds the host's numbers to the formats of the commands. */
public final class Quantiser {
    private static final long UNIT = 1L << HostFormat.UNIT_BITS;
    private static final long VALUE = 1L << HostFormat.VALUE_BITS;
    private static final double LARGEST = 0x1p126;

    private Quantiser() {}

    /** Q1.30, for a value from -1 to 1. */
    public static int unit(double value) {
        return (int) Math.rint(value * UNIT);
    }

    /** Q11.20; the cast saturates. */
    static int value(double value) {
        return (int) Math.rint(value * VALUE);
    }

    static int[] values(double... values) {
        int[] rounded = new int[values.length];
        for (int i = 0; i < values.length; i++) rounded[i] = value(values[i]);
        return rounded;
    }

    public static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** 0 to 255. */
    public static int channel(double value) {
        return (int) Math.rint(clamp(value) * 255);
    }

    /** RGBA as 0xAARRGGBB. */
    public static int argb(Vector4dc color) {
        return channel(color.w()) << 24 | channel(color.x()) << 16 | channel(color.y()) << 8 | channel(color.z());
    }

    /** RGBA in Q11.20, from 0 to 1. */
    public static int[] clampedColor(Vector4dc color) {
        return values(clamp(color.x()), clamp(color.y()), clamp(color.z()), clamp(color.w()));
    }

    /** A value that all vertices share is sent once, and last components that are (0, 0, 0, 1)'s are not sent. */
    static Attribute attribute(float[] values, int size) {
        boolean constant = Arrays.equals(values, 0, values.length - size, values, size, values.length);
        int count = constant ? 1 : values.length / size;
        int used = size;
        while (used > 0 && isDefault(values, count, size, used - 1)) used--;
        if (used == 0 || values.length == 0) return Attribute.UNSET;
        int kept = used;
        IntToDoubleFunction component = kept == size ? i -> values[i] : i -> values[i / kept * size + i % kept];
        return attribute(component, count, kept, constant);
    }

    private static boolean isDefault(float[] values, int count, int size, int component) {
        for (int at = component; at < count * size; at += size) {
            if (values[at] != (component == 3 ? 1 : 0)) return false;
        }
        return true;
    }

    /** Values too large for an exponent saturate; those too small for one, and NaN, become 0. */
    static Attribute attribute(IntToDoubleFunction values, int vertices, int size, boolean constant) {
        int stride = size + 1;
        int[] words = new int[vertices * stride];
        int wholeBits = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int i = 0; i < size; i++) {
                double value = values.applyAsDouble(vertex * size + i);
                if (Math.abs(value) > LARGEST) value = Math.copySign(LARGEST, value);
                int exponent = Math.getExponent(value) + 1;
                if (exponent <= Attribute.LEAST_EXPONENT || Double.isNaN(value)) exponent = Attribute.LEAST_EXPONENT;
                else words[vertex * stride + i] = unit(value * powerOfTwo(-exponent));
                words[vertex * stride + size] |= (exponent & 0xFF) << (Attribute.EXPONENT_BITS * i);
                wholeBits = Math.max(wholeBits, exponent);
            }
        }
        return new Attribute(words, size, constant ? 0 : stride, wholeBits);
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** The first rows of a matrix, each column with its own exponent. */
    static Matrix rows(Matrix4dc matrix, int rows) {
        return rows(Arrays.copyOf(byRows(matrix), 4 * rows));
    }

    static double[] byRows(Matrix4dc matrix) {
        return matrix.transpose(new Matrix4d()).get(new double[16]);
    }

    /** Rows of four, each column with its own exponent. */
    static Matrix rows(double... coefficients) {
        int[] exponents = new int[4];
        for (int column = 0; column < 4; column++) exponents[column] = exponent(coefficients, column, 4);
        return scaled(coefficients, exponents);
    }

    /** Rows of four with one exponent, for vectors whose components share theirs. */
    static Matrix evenRows(double... coefficients) {
        int exponent = exponent(coefficients, 0, 1);
        return scaled(coefficients, new int[] {exponent, exponent, exponent, exponent});
    }

    /** That of the least power of two that is not below the magnitudes of some coefficients. */
    private static int exponent(double[] coefficients, int first, int step) {
        double largest = 0;
        for (int i = first; i < coefficients.length; i += step) largest = Math.max(largest, Math.abs(coefficients[i]));
        if (!Double.isFinite(largest)) throw new BadInputException("the matrices have grown beyond any number's range");
        return largest == 0 ? Matrix.EMPTY_COLUMN : Math.getExponent(Math.nextDown(largest)) + 1;
    }

    private static Matrix scaled(double[] coefficients, int[] exponents) {
        int[] scaled = new int[coefficients.length];
        for (int i = 0; i < scaled.length; i++) {
            if (coefficients[i] != 0) scaled[i] = unit(Math.scalb(coefficients[i], -exponents[i % 4]));
        }
        return new Matrix(scaled, exponents);
    }
}
