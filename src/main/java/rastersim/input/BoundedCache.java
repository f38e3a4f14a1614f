package rastersim.input;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps what was dear to make, and forgets the least recently used when over budget. The newest always stays. */
public final class BoundedCache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final ToLongFunction<V> bytesOf;
    private final long budget;
    private long bytes;

    /** With a budget of a fifth of the heap. */
    public BoundedCache(ToLongFunction<V> bytesOf) {
        this(bytesOf, Runtime.getRuntime().maxMemory() / 5);
    }

    public BoundedCache(ToLongFunction<V> bytesOf, long budget) {
        this.bytesOf = bytesOf;
        this.budget = budget;
    }

    public V get(K key, Supplier<V> load) {
        V value = entries.get(key);
        if (value != null) return value;
        value = load.get();
        bytes += bytesOf.applyAsLong(value);
        for (Iterator<V> oldest = entries.values().iterator(); bytes > budget && oldest.hasNext(); oldest.remove()) {
            bytes -= bytesOf.applyAsLong(oldest.next());
        }
        entries.put(key, value);
        return value;
    }
}
