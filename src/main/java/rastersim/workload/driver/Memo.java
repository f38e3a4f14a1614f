package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a result for as long as it is asked for with the very same objects, which never change. */
public final class Memo<T> {
    private final List<@Nullable Object> inputs = new ArrayList<>();
    private int named;
    private @Nullable T result;

    /** Names the next thing that the result depends on. */
    @SuppressWarnings("ReferenceEquality") // State is copied on write.
    public Memo<T> on(@Nullable Object input) {
        if (named == inputs.size() || inputs.get(named) != input) {
            result = null;
            inputs.subList(named, inputs.size()).clear();
            inputs.add(input);
        }
        named++;
        return this;
    }

    /** The result for the things that were named since the last call. */
    public T get(Supplier<T> make) {
        if (named < inputs.size()) {
            result = null;
            inputs.subList(named, inputs.size()).clear();
        }
        named = 0;
        if (result == null) result = make.get();
        return result;
    }
}
