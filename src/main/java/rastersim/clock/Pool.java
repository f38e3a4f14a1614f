package rastersim.clock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Reuses items, so that the host allocates only as many as are ever in the machine at once. It is no hardware. */
public final class Pool<T> {
    private final Function<Pool<T>, T> maker;
    private final ArrayDeque<T> free = new ArrayDeque<>();
    private final List<T> made = new ArrayList<>();

    public Pool(Function<Pool<T>, T> maker) {
        this.maker = maker;
    }

    /** An item that may hold some earlier item's values. */
    public T take() {
        T item = free.pollLast();
        return item != null ? item : make();
    }

    public void give(T item) {
        free.addLast(item);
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
