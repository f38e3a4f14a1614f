package rastersim.workload.trace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import rastersim.command.Origin;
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

    /** The line's numbers in place of the first of the defaults. */
    double[] numbersOver(double... defaults) {
        for (int i = 1; i < in.count(); i++) defaults[i - 1] = in.number(i);
        return defaults;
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
