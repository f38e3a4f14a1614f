package rastersim.export.trace.watch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;

/** The cycles from {@code from} up to, but not including, {@code to}. */
public record CycleRange(long from, long to) {
    public static final CycleRange ALL = new CycleRange(0, Long.MAX_VALUE);

    private static final Pattern TEXT = Pattern.compile("([0-9]{0,18})\\.\\.([0-9]{0,18})");

    public CycleRange {
        if (from < 0 || from >= to) {
            throw new BadInputException("cycles " + from + ".." + to + ": FROM must be at least 0 and less than TO,"
                    + " which is the first cycle left out");
        }
    }

    /** Reads {@code FROM..TO}, where either end may be missing. */
    public static CycleRange parse(String text) {
        Matcher ends = TEXT.matcher(text.strip());
        if (!ends.matches()) {
            throw new BadInputException("--cycles takes FROM..TO, as in 1000..2000 or 1000.., not '" + text + "'");
        }
        return new CycleRange(
                ends.group(1).isEmpty() ? ALL.from : Long.parseLong(ends.group(1)),
                ends.group(2).isEmpty() ? ALL.to : Long.parseLong(ends.group(2)));
    }

    public boolean contains(long cycle) {
        return cycle >= from && cycle < to;
    }

    /** Whether it shares a cycle with a stretch whose end is exclusive too. */
    public boolean overlaps(long start, long end) {
        return start < to && end > from;
    }
}
