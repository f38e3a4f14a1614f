package rastersim.input;

import java.util.regex.Pattern;

/** Reads decimal numbers the same way in every locale, and says why a word is not one. */
public final class Decimals {
    /** The largest magnitude in any input, that of a 32-bit float. Products of a few such numbers fit a double. */
    public static final double MAX_MAGNITUDE = 3.5e38;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern COMMA = Pattern.compile("[+-]?[\\d.]*+,\\d++([eE][+-]?\\d++)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?([qs]?nan.*|inf|infinity|\\u221E|1[.,][#$].*)");

    /** Up to 15 digits and these powers of ten are exact in a double, so their quotient is rounded correctly. */
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** The value, or NaN when the word is no decimal number within {@link #MAX_MAGNITUDE}. */
    public static double parse(String word) {
        if (!DECIMAL.matcher(word).matches()) return Double.NaN;
        double value = Double.parseDouble(word);
        return Math.abs(value) <= MAX_MAGNITUDE ? value : Double.NaN;
    }

    /** As {@link #parse(String)}, with no allocation for the usual short number. */
    static double parse(char[] text, int start, int end) {
        boolean negative = start < end && text[start] == '-';
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            if (text[i] >= '0' && text[i] <= '9' && digits < TENS.length - 1) {
                mantissa = mantissa * 10 + (text[i] - '0');
                digits++;
            } else if (text[i] == '.' && point < 0) {
                point = digits;
            } else {
                return parse(new String(text, start, end - start));
            }
        }
        if (digits == 0) return Double.NaN;
        double value = point < 0 ? (double) mantissa : (double) mantissa / TENS[digits - point];
        return negative ? -value : value;
    }

    /** Whether the word is one of the spellings of NaN and infinity. */
    public static boolean isNotFinite(String word) {
        return NOT_FINITE.matcher(word).matches();
    }

    /** The reason for which {@link #parse(String)} gave NaN. */
    public static String objection(String word) {
        String quoted = Excerpt.of(word);
        if (COMMA.matcher(word).matches()) return quoted + " has a decimal comma; write numbers with a decimal point";
        if (isNotFinite(word)) return quoted + " is not a finite number";
        if (DECIMAL.matcher(word).matches()) return quoted + " is beyond the limit of " + MAX_MAGNITUDE;
        return quoted + " is not a number";
    }
}
