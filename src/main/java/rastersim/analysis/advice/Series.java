package rastersim.analysis.advice;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import rastersim.analysis.Numbers;

/** Arithmetic on values that go interval by interval. */
final class Series {
    private Series() {}

    static double[] zip(double[] a, double[] b, DoubleBinaryOperator join) {
        double[] joined = new double[a.length];
        Arrays.setAll(joined, i -> join.applyAsDouble(a[i], b[i]));
        return joined;
    }

    static double[] plus(double[] a, double[] b) {
        return zip(a, b, Double::sum);
    }

    static double[] times(double[] a, double factor) {
        return DoubleStream.of(a).map(value -> value * factor).toArray();
    }

    /** What share of each whole a part is. What a whole has no room for is taken to run on into the next. */
    static double[] shares(double[] parts, double[] wholes, double most) {
        double[] shares = new double[parts.length];
        double left = 0;
        for (int i = 0; i < shares.length; i++) {
            left += parts[i];
            shares[i] = Math.min(most, Numbers.ratio(left, wholes[i]));
            left = Math.max(0, left - shares[i] * wholes[i]);
        }
        return shares;
    }

    /** Adds them up in that many periods of about equal length. */
    static double[] inPeriods(double[] values, int periods) {
        double[] sums = new double[periods];
        for (int i = 0; i < values.length; i++) sums[i * periods / values.length] += values[i];
        return sums;
    }
}
