package rastersim.memory;

import java.util.Arrays;

/** The distinct lines that one item reads, and how many of them have been looked up. */
public final class LineList {
    private long[] addresses = new long[16];
    private int size;
    private int found;

    public void add(long address) {
        for (int i = size - 1; i >= 0; i--) {
            if (addresses[i] == address) return;
        }
        if (size == addresses.length) addresses = Arrays.copyOf(addresses, 2 * size);
        addresses[size++] = address;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Looks up the rest, as far as the cache lets it in this cycle; empties the list when all are found. */
    boolean lookUpIn(Cache cache) {
        for (; found < size; found++) {
            if (!cache.lookUp(addresses[found])) return false;
        }
        size = 0;
        found = 0;
        return true;
    }
}
