package rastersim.memory;

import java.util.Locale;

/**
 * One memory of a design: so many words of so many bits.
 *
 * @param part the stage or FIFO that has it
 */
public record Storage(String part, Kind kind, long words, int widthBits) {
    /** What it holds. */
    public enum Kind {
        FIFO,
        CACHE_DATA;

        /** The name in {@code storage.csv}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public long bits() {
        return words * widthBits;
    }
}
