package rastersim.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The legal values of a setting. */
public sealed interface Domain<T> {
    Class<T> type();

    Optional<T> parse(String text);

    /** Completes "must be ...". */
    String describe();

    /** A value as users write it: {@code EDGE_WALK} is {@code edge-walk}. */
    static String spell(@Nullable Object value) {
        return String.valueOf(value).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whole numbers, both ends included. */
    record Range(int min, int max) implements Domain<Integer> {
        @Override
        public Class<Integer> type() {
            return Integer.class;
        }

        @Override
        public Optional<Integer> parse(String text) {
            if (!text.matches("[+-]?[0-9]{1,9}")) return Optional.empty();
            return Optional.of(Integer.valueOf(text)).filter(value -> value >= min && value <= max);
        }

        @Override
        public String describe() {
            return "a whole number from " + min + " to " + max;
        }
    }

    /** A short list of numbers, names or truth values. */
    record Choice<T>(Class<T> type, List<T> values) implements Domain<T> {
        @Override
        public Optional<T> parse(String text) {
            return values.stream()
                    .filter(value -> spell(value).equalsIgnoreCase(text))
                    .findFirst();
        }

        @Override
        public String describe() {
            return values.stream().map(Domain::spell).collect(Collectors.joining(", ", "one of ", ""));
        }
    }
}
