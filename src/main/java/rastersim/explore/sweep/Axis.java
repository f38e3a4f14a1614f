package rastersim.explore.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.config.Assignment;
import rastersim.config.Domain;
import rastersim.config.Setting;
import rastersim.config.TextureSettings;
import rastersim.input.BadInputException;

/** A varied setting and its values, in the order given. */
public record Axis(Setting<?> setting, List<String> values) {
    private static final Pattern RANGE = Pattern.compile("([0-9]{1,9})\\.\\.([0-9]{1,9})(?::(x?)([0-9]{1,9}))?");

    /** Reads "KEY=" and a list of values, ranges (1..8, 0..200:20, 1..64:x2) or "all". */
    public static Axis parse(String argument) {
        try {
            Assignment given = Assignment.parse(argument);
            Set<String> values = new LinkedHashSet<>();
            for (String item : given.text().split(",", -1)) {
                for (String text : expand(given.setting(), item.strip())) {
                    values.add(Domain.spell(given.setting().parse(text)));
                }
            }
            return new Axis(given.setting(), List.copyOf(values));
        } catch (BadInputException fault) {
            throw new BadInputException("--vary: " + fault.getMessage(), fault);
        }
    }

    public String key() {
        return setting.key();
    }

    public boolean isNumeric() {
        return setting.domain().type() == Integer.class;
    }

    public boolean isPrecision() {
        return key().startsWith("precision.") || key().equals(TextureSettings.FORMAT.key());
    }

    /** Numbers from least to greatest; names as given. */
    public List<String> ascending() {
        return isNumeric()
                ? values.stream()
                        .sorted(Comparator.comparingInt(Integer::parseInt))
                        .toList()
                : values;
    }

    private static List<String> expand(Setting<?> setting, String item) {
        if (item.equalsIgnoreCase("all")) {
            return setting.domain() instanceof Domain.Range range
                    ? steps(range.min(), range.max(), 1, false)
                    : choices(setting);
        }
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) return List.of(item);
        setting.parse(range.group(1));
        setting.parse(range.group(2));
        int first = Integer.parseInt(range.group(1));
        int last = Integer.parseInt(range.group(2));
        if (first > last) throw new BadInputException("the range " + item + " must go from low to high");
        if (range.group(4) != null) {
            return steps(
                    first,
                    last,
                    Integer.parseInt(range.group(4)),
                    range.group(3).equals("x"));
        }
        List<String> every = steps(first, last, 1, false);
        return setting.domain() instanceof Domain.Range
                ? every
                : every.stream().filter(choices(setting)::contains).toList();
    }

    private static List<String> choices(Setting<?> setting) {
        return ((Domain.Choice<?>) setting.domain())
                .values().stream().map(Domain::spell).toList();
    }

    private static List<String> steps(int first, int last, int step, boolean multiplies) {
        if (multiplies ? step < 2 || first == 0 : step == 0) {
            throw new BadInputException("that step never gets from " + first + " to " + last);
        }
        List<String> values = new ArrayList<>();
        for (long value = first; value <= last; value = multiplies ? value * step : value + step) {
            values.add(Long.toString(value));
            if (values.size() > Grid.MAX_POINTS) throw Grid.tooLarge();
        }
        return values;
    }
}
