package rastersim.workload.gl.state;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A group that is copied on write. What {@link #get()} returned never changes, so it serves as a snapshot for an
 * attribute stack, and the state is unchanged for as long as {@code get()} returns the same object.
 */
public final class Tracked<T extends StateGroup> {
    private T value;
    private boolean shared;

    public Tracked(T initial) {
        value = initial;
    }

    /** To read only. */
    public T get() {
        shared = true;
        return value;
    }

    /** To change at once, and not to keep. */
    @SuppressWarnings("unchecked")
    public T edit() {
        if (shared) value = (T) value.copy();
        shared = false;
        return value;
    }

    /** Goes back to what {@link #get()} returned. */
    public void restore(T snapshot) {
        value = snapshot;
        shared = true;
    }

    public static <T extends StateGroup> List<Tracked<T>> listOf(int count, IntFunction<T> initial) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Tracked<>(initial.apply(i)))
                .toList();
    }
}
