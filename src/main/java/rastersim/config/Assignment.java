package rastersim.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rastersim.input.BadInputException;
import rastersim.input.Suggestions;

/** A setting and the text given for it, as in {@code --set KEY=VALUE}. */
public record Assignment(Setting<?> setting, String text) {
    public static Assignment parse(String argument) {
        int equals = argument.indexOf('=');
        if (equals < 0) throw new BadInputException("expected KEY=VALUE, as in tile.size=8, not '" + argument + "'");
        String text = argument.substring(equals + 1).strip();
        return new Assignment(named(argument.substring(0, equals)), text.replaceFirst("^\"([^\"]*)\"$", "$1"));
    }

    /** The setting with this key, or an error that names the nearest one. */
    public static Setting<?> named(String key) {
        String wanted = key.strip().toLowerCase(Locale.ROOT);
        for (Setting<?> setting : Settings.all()) {
            if (setting.key().equals(wanted)) return setting;
        }
        throw new BadInputException("unknown setting '" + key + "'; " + hint(wanted));
    }

    public Config applyTo(Config config) {
        return config.withText(setting, text);
    }

    private static String hint(String wanted) {
        List<String> keys = Settings.all().stream().map(Setting::key).toList();
        List<String> inSections =
                keys.stream().filter(key -> key.endsWith("." + wanted)).toList();
        Optional<String> nearest =
                inSections.size() == 1 ? Optional.of(inSections.get(0)) : Suggestions.nearest(wanted, keys);
        return nearest.map(key -> "did you mean '" + key + "'?").orElse("'rastersim config' lists them all");
    }
}
