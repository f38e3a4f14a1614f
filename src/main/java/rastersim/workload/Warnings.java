package rastersim.workload;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes on each warning once, and only so many that the first can still be seen. */
final class Warnings implements Consumer<String> {
    static final int MAX_SHOWN = 50;

    private final Consumer<String> receiver;
    private final Set<String> seen = new HashSet<>();

    Warnings(Consumer<String> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void accept(String warning) {
        if (seen.size() > MAX_SHOWN || !seen.add(warning)) return;
        receiver.accept(seen.size() > MAX_SHOWN ? "further warnings are not shown" : warning);
    }
}
