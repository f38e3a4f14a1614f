package rastersim.config;

import java.util.ArrayList;
import java.util.List;

/** Makes the settings of one part of the design, and keeps them in the order of their declaration. */
final class SettingList {
    static final int DEFAULT_FIFO_DEPTH = 32;

    private final List<Setting<?>> settings = new ArrayList<>();

    List<Setting<?>> settings() {
        return settings;
    }

    /** A FIFO's own depth. One between stages is named after the stage that reads it. */
    Setting<Integer> fifo(String name, String holds) {
        return range("fifo." + name, DEFAULT_FIFO_DEPTH, 1, Settings.MAX_FIFO_DEPTH, "items", "Holds " + holds);
    }

    Setting<Integer> cycles(String key, int value, String meaning) {
        return range(key, value, 1, 1024, "cycles", meaning);
    }

    Setting<Integer> latency(String stage, int value) {
        return cycles(stage + ".latency", value, "From an item's last busy cycle until its result can be used");
    }

    Setting<Integer> lanes(String stage, int value, String meaning) {
        return range(stage + ".lanes", value, 1, 1024, "per cycle", meaning);
    }

    Setting<Integer> ways(String cache, int value) {
        return range(cache + ".ways", value, 1, 64, "lines", "Associativity; the least recently used line goes");
    }

    Setting<Integer> linesPerCycle(String stage, int value, String cache) {
        return range(
                stage + ".lines_per_cycle",
                value,
                1,
                32,
                "lines",
                "Looked up in the " + cache + " cache; each takes a copy of its tags");
    }

    Setting<Integer> bytes(String key, int value, String meaning) {
        return range(key, value, 64, 64 << 20, "bytes", meaning);
    }

    Setting<Integer> bits(String name, int value, int min, int max, String meaning) {
        return range("precision." + name + "_bits", value, min, max, "bits", meaning);
    }

    Setting<Integer> range(String key, int value, int min, int max, String unit, String meaning) {
        return declare(new Setting<>(key, value, new Domain.Range(min, max), unit, meaning));
    }

    Setting<Integer> oneOf(String key, int value, List<Integer> values, String unit, String meaning) {
        return declare(new Setting<>(key, value, new Domain.Choice<>(Integer.class, values), unit, meaning));
    }

    Setting<Boolean> flag(String key, String meaning) {
        return flag(key, true, meaning);
    }

    Setting<Boolean> flag(String key, boolean value, String meaning) {
        return declare(
                new Setting<>(key, value, new Domain.Choice<>(Boolean.class, List.of(true, false)), "", meaning));
    }

    <E extends Enum<E>> Setting<E> choice(String key, E value, String meaning) {
        Class<E> type = value.getDeclaringClass();
        return declare(
                new Setting<>(key, value, new Domain.Choice<>(type, List.of(type.getEnumConstants())), "", meaning));
    }

    /** Some of an enum's values, of which the first is the default. */
    <E extends Enum<E>> Setting<E> choice(String key, List<E> values, String meaning) {
        E first = values.get(0);
        return declare(new Setting<>(key, first, new Domain.Choice<>(first.getDeclaringClass(), values), "", meaning));
    }

    private <T> Setting<T> declare(Setting<T> setting) {
        settings.add(setting);
        return setting;
    }
}
