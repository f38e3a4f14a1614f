package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reuses items, so that the host allocates only as many as are ever in the machine at once. It is no hardware. */
public final class Pool<T extends Queued> {
    private final Function<Pool<T>, T> maker;
    private final List<T> made = new ArrayList<>();

    /** The top of a stack of the free ones. */
    private @Nullable Queued free;

    public Pool(Function<Pool<T>, T> maker) {
        this.maker = maker;
    }

    /** An item that may hold some earlier item's values. */
    @SuppressWarnings("unchecked") // Only a T is ever given back.
    public T take() {
        Queued item = free;
        if (item == null) return make();
        free = item.next;
        return (T) item;
    }

    public void give(T item) {
        item.next = free;
        free = item;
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
