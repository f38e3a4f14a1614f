package rastersim.config;

import rastersim.input.BadInputException;

/**
 * One setting: its name, default, legal values, unit and meaning.
 *
 * @param unit empty for a switch or a choice
 */
public record Setting<T>(String key, T defaultValue, Domain<T> domain, String unit, String meaning) {
    /** The part of the key before the dot. */
    public String section() {
        return key.substring(0, key.indexOf('.'));
    }

    /** The part of the key after the dot. */
    public String name() {
        return key.substring(key.indexOf('.') + 1);
    }

    /** Reads a value as a user writes it, or says what the setting takes. */
    public T parse(String text) {
        return domain.parse(text.strip())
                .orElseThrow(
                        () -> new BadInputException(key + " must be " + domain.describe() + ", not '" + text + "'"));
    }

    /** The value as {@link #parse} reads it. */
    public String format(T value) {
        return Domain.spell(value);
    }
}
