package rastersim.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reuses items, so that the host allocates only as many as are ever in the machine at once. It is no hardware. */
public final class Pool<T> {
    private final Function<Pool<T>, T> maker;
    private final List<T> made = new ArrayList<>();

    /** A stack, with room for every item. */
    private Object[] free = {};

    private int freeCount;

    public Pool(Function<Pool<T>, T> maker) {
        this.maker = maker;
    }

    /** An item that may hold some earlier item's values. */
    @SuppressWarnings("unchecked") // Only a T is ever stored.
    public T take() {
        return freeCount > 0 ? (T) free[--freeCount] : make();
    }

    public void give(T item) {
        if (freeCount == free.length) free = Arrays.copyOf(free, 2 * freeCount + 1);
        free[freeCount++] = item;
    }

    /** Every item, in use or free. */
    public List<T> all() {
        return Collections.unmodifiableList(made);
    }

    private T make() {
        T item = maker.apply(this);
        made.add(item);
        return item;
    }
}
