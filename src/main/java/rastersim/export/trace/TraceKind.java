package rastersim.export.trace;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rastersim.input.BadInputException;

/** What {@code --trace} can ask for. */
public enum TraceKind {
    CSV,
    VCD,
    PERFETTO,
    VECTORS,
    MEMORY,
    VIEW;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static TraceKind named(String word) {
        List<String> labels = Stream.of(values()).map(TraceKind::label).toList();
        int index = labels.indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (index >= 0) return values()[index];
        throw new BadInputException("unknown trace '" + word + "'; the traces are " + String.join(", ", labels));
    }
}
