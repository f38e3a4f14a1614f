package rastersim.api;

import java.util.List;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.ConfigWriter;
import rastersim.config.Domain;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** A value for every setting, by the names that {@code rastersim config} lists. Immutable. */
public final class Design {
    final Config config;

    private Design(Config config) {
        this.config = config;
    }

    public static Design defaults() {
        return new Design(Config.DEFAULT);
    }

    /** As {@code -c}: a TOML file or, where there is none of that name, a preset such as {@code fpga}. */
    public static Design load(String fileOrPreset) {
        return RastersimException.translating(() -> new Design(ConfigReader.read(fileOrPreset, Config.DEFAULT)));
    }

    /** As {@code --set}: a copy with one setting changed. */
    public Design with(String key, String value) {
        return RastersimException.translating(() -> new Design(config.withText(Assignment.named(key), value)));
    }

    public Design with(String key, long value) {
        return with(key, Long.toString(value));
    }

    public Design with(String key, boolean value) {
        return with(key, Boolean.toString(value));
    }

    /** A setting's value, as {@link #with(String, String)} takes it. */
    public String get(String key) {
        return RastersimException.translating(() -> Domain.spell(config.get(Assignment.named(key))));
    }

    /** The names of all settings. */
    public List<String> keys() {
        return Settings.all().stream().map(Setting::key).toList();
    }

    /** The text of a config file that {@link #load} reads back. */
    public String toToml() {
        return ConfigWriter.toml(config);
    }
}
