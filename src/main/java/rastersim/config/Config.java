package rastersim.config;

import java.util.HashMap;
import java.util.Map;

/** A value for every setting. Immutable. */
public final class Config {
    public static final Config DEFAULT = new Config(Map.of());

    private final Map<String, Object> given;

    private Config(Map<String, Object> given) {
        this.given = given;
    }

    /** The value in use. A FIFO with no depth of its own has {@code fifo.depth}; a DRAM timing, its part's. */
    public <T> T get(Setting<T> setting) {
        Object value = given.get(setting.key());
        if (value == null && Settings.isOwnFifoDepth(setting)) value = get(Settings.FIFO_DEPTH);
        if (value == null && DramSettings.followsPart(setting)) {
            value = DramSettings.valueIn(get(DramSettings.PART), setting);
        }
        return value == null ? setting.defaultValue() : setting.domain().type().cast(value);
    }

    /** Whether the setting was given a value, as opposed to left at its default. */
    public boolean isGiven(Setting<?> setting) {
        return given.containsKey(setting.key());
    }

    public <T> Config with(Setting<T> setting, T value) {
        return withText(setting, setting.format(value));
    }

    /** Sets a value as a user writes it. */
    public Config withText(Setting<?> setting, String text) {
        Map<String, Object> changed = new HashMap<>(given);
        changed.put(setting.key(), setting.parse(text));
        return new Config(changed);
    }
}
