package rastersim.workload.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts what could have changed the picture and had no effect, so that each kind is named once. */
final class Omissions implements Consumer<String> {
    private static final int MAX_KINDS = 40;

    private final Map<String, Long> counts = new LinkedHashMap<>();

    @Override
    public void accept(String what) {
        counts.merge(
                counts.size() < MAX_KINDS || counts.containsKey(what) ? what : "other calls and state", 1L, Long::sum);
    }

    void report(Path file, Consumer<String> warnings) {
        counts.forEach((what, count) ->
                warnings.accept(file + ": ignored " + (count == 1 ? "once" : count + " times") + ": " + what));
    }
}
