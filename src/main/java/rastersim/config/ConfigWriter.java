package rastersim.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints a config as TOML that {@link ConfigReader} reads back to the same config. */
public final class ConfigWriter {
    private ConfigWriter() {}

    /** Every setting under a comment. One that follows another is commented out, so it still does. */
    public static String toml(Config config) {
        StringBuilder text = new StringBuilder("# Settings of rastersim. Use this file with -c.\n");
        sections().forEach((section, settings) -> {
            text.append("\n[").append(section).append("]\n");
            for (Setting<?> setting : settings) {
                String unit = setting.unit().isEmpty() ? "" : setting.unit() + "; ";
                text.append("# " + setting.meaning() + " (" + unit + values(setting) + ")\n");
                if (followsAnother(config, setting)) text.append("# ");
                text.append(setting.name());
                text.append(" = ").append(literal(config, setting)).append('\n');
            }
        });
        return text.toString();
    }

    /** The settings by the part of their key before the dot, in the order of declaration. */
    public static Map<String, List<Setting<?>>> sections() {
        return Settings.all().stream()
                .collect(Collectors.groupingBy(Setting::section, LinkedHashMap::new, Collectors.toList()));
    }

    /** The value in use, as {@code --set} takes it. */
    public static String value(Config config, Setting<?> setting) {
        return Domain.spell(config.get(setting));
    }

    /** The legal values, in short. */
    public static String values(Setting<?> setting) {
        return setting.domain().describe().replaceFirst("^(a whole number from|one of) ", "");
    }

    /** The settings that differ from their defaults, each as {@code KEY=VALUE}. */
    public static List<String> changes(Config config) {
        return Settings.all().stream()
                .filter(setting -> Settings.leaderOf(setting).isPresent()
                        ? config.isGiven(setting)
                        : !config.get(setting).equals(setting.defaultValue()))
                .map(setting -> setting.key() + "=" + value(config, setting))
                .toList();
    }

    private static boolean followsAnother(Config config, Setting<?> setting) {
        return Settings.leaderOf(setting).isPresent() && !config.isGiven(setting);
    }

    private static String literal(Config config, Setting<?> setting) {
        String value = value(config, setting);
        return setting.domain().type().isEnum() ? '"' + value + '"' : value;
    }
}
