package rastersim.workload.driver;

import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.input.BadInputException;

/** Rounds the host's numbers to the formats of the commands. */
final class Quantiser {
    private static final long UNIT = 1L << HostFormat.UNIT_BITS;
    private static final long VALUE = 1L << HostFormat.VALUE_BITS;

    private Quantiser() {}

    /** Q1.30, for a value from -1 to 1. */
    static int unit(double value) {
        return (int) Math.rint(value * UNIT);
    }

    /** Q11.20; the cast saturates. */
    static int value(double value) {
        return (int) Math.rint(value * VALUE);
    }

    static int[] values(double... values) {
        return Arrays.stream(values).mapToInt(Quantiser::value).toArray();
    }

    static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** 0 to 255. */
    static int channel(double value) {
        return (int) Math.rint(clamp(value) * 255);
    }

    static int[] color(double... rgba) {
        return values(Arrays.stream(rgba).map(Quantiser::clamp).toArray());
    }

    static Attribute colors(float[] rgba) {
        int[] values = new int[rgba.length];
        for (int i = 0; i < values.length; i++) values[i] = value(clamp(rgba[i]));
        return attribute(values, 4);
    }

    static Attribute uvs(float[] uvs) {
        int[] values = new int[uvs.length];
        for (int i = 0; i < values.length; i++) values[i] = value(uvs[i]);
        return attribute(values, 2);
    }

    /** At unit length, where Q11.20 serves them best, unless {@code raw}. */
    static Attribute normals(float[] xyz, boolean raw) {
        int[] values = new int[xyz.length];
        for (int at = 0; at < values.length; at += 3) {
            double length = raw ? 1 : Vector3d.length(xyz[at], xyz[at + 1], xyz[at + 2]);
            for (int i = at; i < at + 3 && length > 0; i++) values[i] = value(xyz[i] / length);
        }
        return attribute(values, 3);
    }

    /** A value that all vertices share is sent once. */
    private static Attribute attribute(int[] values, int width) {
        boolean constant = Arrays.equals(values, 0, values.length - width, values, width, values.length);
        return constant ? Attribute.constant(Arrays.copyOf(values, width)) : new Attribute(values, width);
    }

    /** The first rows of a matrix. */
    static Matrix rows(Matrix4dc matrix, int rows) {

        return rows(Arrays.copyOf(byRows(matrix), 4 * rows));
    }

    static double[] byRows(Matrix4dc matrix) {
        return matrix.transpose(new Matrix4d()).get(new double[16]);
    }

    /** Rows of four, scaled as {@link Matrix} asks. */
    static Matrix rows(double... coefficients) {
        double largest = largestRowSum(coefficients);
        if (!Double.isFinite(largest)) throw new BadInputException("the matrices have grown beyond any number's range");
        int exponent = largest == 0 ? 0 : Math.getExponent(largest);
        double[] scaled = scaled(coefficients, exponent);
        while (largestRowSum(scaled) > UNIT) scaled = scaled(coefficients, ++exponent);
        return new Matrix(Arrays.stream(scaled).mapToInt(it -> (int) it).toArray(), exponent);
    }

    private static double[] scaled(double[] coefficients, int exponent) {
        double[] scaled = new double[coefficients.length];
        Arrays.setAll(scaled, i -> Math.rint(Math.scalb(coefficients[i], HostFormat.UNIT_BITS - exponent)));
        return scaled;
    }

    private static double largestRowSum(double[] coefficients) {
        double largest = 0;
        for (int row = 0; row < coefficients.length; row += 4) {
            double sum = 0;
            for (int i = row; i < row + 4; i++) sum += Math.abs(coefficients[i]);
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
