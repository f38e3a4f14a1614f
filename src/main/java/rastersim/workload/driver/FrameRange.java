package rastersim.workload.driver;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;

/** The frames from one to another, both included and counted from 1. */
public record FrameRange(int first, int last) {
    /** A last frame that stands for the workload's own. */
    public static final int END = Integer.MAX_VALUE;

    public static final FrameRange ALL = new FrameRange(1, END);

    private static final Pattern FORM = Pattern.compile("([0-9]{1,9})(\\.\\.([0-9]{1,9})?)?");

    public FrameRange {
        if (first < 1) throw new BadInputException("frames are counted from 1, so there is no frame " + first);
        if (last < first) {
            throw new BadInputException("the frame range " + first + ".." + last + " ends before it starts");
        }
    }

    /** Reads {@code N}, {@code A..B} or {@code A..}. */
    public static FrameRange parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException("--frame-range takes N, A..B or A.., as in 135 or 10..20, not '" + text + "'");
        }
        int first = Integer.parseInt(parts.group(1));
        return new FrameRange(
                first,
                parts.group(2) == null ? first : parts.group(3) == null ? END : Integer.parseInt(parts.group(3)));
    }

    /** Refuses a workload of that many frames if it has none of these, and warns if it has only some. */
    public void check(Path file, int frames, Consumer<String> warnings) {
        String has = file + ": has " + frames + (frames == 1 ? " frame" : " frames");
        if (frames < first) throw new BadInputException(has + ", so there is no frame " + first);
        if (frames < last && last != END) warnings.accept(has + ", so the range ends there and not at " + last);
    }
}
