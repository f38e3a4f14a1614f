package rastersim.workload.trace;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.joml.Vector4d;
import rastersim.command.Origin;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.input.Excerpt;
import rastersim.input.References;
import rastersim.input.Suggestions;
import rastersim.input.WordReader;

/** Reads the kinds of argument that trace commands take from the current line. Word 0 is the command. */
record Arguments(WordReader in) {
    double[] numbers(int first, int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) numbers[i] = in.number(first + i);
        return numbers;
    }

    /** Up to four numbers; where the line ends before, the rest is that of (0, 0, 0, 1). */
    Vector4d vector(int first) {
        Vector4d vector = new Vector4d(0, 0, 0, 1);
        for (int i = 0; i < 4 && first + i < in.count(); i++) vector.setComponent(i, in.number(first + i));
        return vector;
    }

    double within(int word, String name, double least, int most) {
        double number = in.number(word);
        if (number >= least && number <= most) return number;
        throw in.fault(name + " must be from "
                + BigDecimal.valueOf(least).stripTrailingZeros().toPlainString() + " to " + most);
    }

    double notNegative(int word, String name) {
        if (in.number(word) >= 0) return in.number(word);
        throw in.fault(name + " must not be negative");
    }

    /** The N of a light, a plane or a unit. */
    int index(int word, int count) {
        return in.integer(word, "N", 0, count - 1);
    }

    int hexadecimal(int word, int digits) {
        if (in.keyword(word).matches("[0-9a-f]{" + digits + "}")) return Integer.parseUnsignedInt(in.keyword(word), 16);
        throw in.fault(Excerpt.of(in.word(word)) + " is not " + digits + " hexadecimal digits");
    }

    Rect rectangle(int first) {
        return new Rect(
                in.integer(first, "X", -Size.MAX_SIDE, Size.MAX_SIDE),
                in.integer(first + 1, "Y", -Size.MAX_SIDE, Size.MAX_SIDE),
                in.integer(first + 2, "the width", 0, Size.MAX_SIDE),
                in.integer(first + 3, "the height", 0, Size.MAX_SIDE));
    }

    boolean isOn(int word) {
        return either(word, "on", "off");
    }

    /** The index of the name that a word is. */
    int oneOf(int word, List<String> names) {
        int index = names.indexOf(in.keyword(word));
        if (index >= 0) return index;
        throw in.fault(Excerpt.of(in.word(word)) + " is not one of " + String.join(", ", names)
                + Suggestions.hint(in.word(word), names));
    }

    /** True for the first name, false for the second. */
    boolean either(int word, String first, String second) {
        return oneOf(word, List.of(first, second)) == 0;
    }

    <E extends Enum<E>> E choice(int word, E[] values) {
        return values[oneOf(word, names(values))];
    }

    /** As a trace spells them: {@code LINE_STRIP} is line-strip. */
    static List<String> names(Enum<?>[] values) {
        return Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    Path file(int word) {
        String name = in.word(word);
        return References.find(in.file(), name)
                .orElseThrow(
                        () -> in.fault("no such file: " + Excerpt.of(name) + " (names are relative to the trace)"));
    }

    /** Names this line for a draw, without the folder, so that outputs do not depend on where the trace is. */
    Origin origin() {
        return new Origin(in.file().getFileName() + ":" + in.lineNumber(), in.lineNumber());
    }

    /** Puts this line's place before a fault of the driver or of another file. */
    <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(in.place() + ": " + e.getMessage(), e);
        }
    }

    void blameFor(Runnable work) {
        blame(() -> {
            work.run();
            return true;
        });
    }
}
