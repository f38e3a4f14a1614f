package rastersim.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** For files: six significant digits and no exponent. */
    public static String plain(double value) {
        return significant(value, 6);
    }

    /** For people: three significant digits, or all the whole ones, in groups. */
    public static String brief(double value) {
        return Math.abs(value) >= 100 && Double.isFinite(value) ? grouped(Math.round(value)) : significant(value, 3);
    }

    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** 0.5 is "50.0%". */
    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** 0.005 is "+0.50%". */
    public static String change(double share) {
        return String.format(Locale.ROOT, "%+.2f%%", 100 * share);
    }

    /** A count with its noun: "1 frame", "2 frames". */
    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A share of nothing is 0. */
    public static double ratio(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    private static String significant(double value, int digits) {
        if (Double.isInfinite(value)) return "inf";
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
