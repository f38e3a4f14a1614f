package rastersim.export.trace.pixel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;

/** A place in the image, counted from 0 at the top left. */
public record Pixel(int x, int y) {
    private static final Pattern TEXT = Pattern.compile("([0-9]{1,9})\\s*,\\s*([0-9]{1,9})");

    public static Pixel parse(String text) {
        Matcher place = TEXT.matcher(text.strip());
        if (!place.matches()) throw new BadInputException("--pixel takes X,Y, as in 320,240, not '" + text + "'");
        return new Pixel(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    }

    /** Of its history, in the output folder. */
    public String fileName() {
        return "pixel-" + x + "-" + y + ".txt";
    }

    @Override
    public String toString() {
        return x + "," + y;
    }
}
