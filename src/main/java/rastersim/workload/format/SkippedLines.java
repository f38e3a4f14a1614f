package rastersim.workload.format;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import rastersim.input.WordReader;

/** Gathers the lines that a reader passes over into one warning for each cause. */
final class SkippedLines {
    /** A file with more kinds of unknown line than this is of some other format. */
    private static final int MAX_CAUSES = 32;

    private final WordReader in;
    private final Map<String, Skips> byCause = new LinkedHashMap<>();

    private record Skips(String firstPlace, long count) {}

    SkippedLines(WordReader in) {
        this.in = in;
    }

    void add(String cause) {
        byCause.merge(cause, new Skips(in.place(), 1), (old, next) -> new Skips(old.firstPlace, old.count + 1));
        if (byCause.size() > MAX_CAUSES) {
            throw in.fault("this is not an OBJ file: it has more than " + MAX_CAUSES + " kinds of unknown line");
        }
    }

    void report(Consumer<String> warnings) {
        byCause.forEach((cause, skips) -> warnings.accept(skips.firstPlace + ": " + cause + "; skipped " + skips.count
                + (skips.count == 1 ? " line" : " lines")));
    }
}
