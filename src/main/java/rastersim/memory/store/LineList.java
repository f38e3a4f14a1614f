package rastersim.memory.store;

import java.util.Arrays;

/** The distinct lines that one item reads, and how many of them have been looked up. */
public final class LineList {
    private long[] addresses = new long[16];
    private int size;
    private int found;

    public void add(long address) {
        if (size == addresses.length) addresses = Arrays.copyOf(addresses, 2 * size);
        // It goes in at the end in any case, which stops the search there if not before.
        addresses[size] = address;
        int first = 0;
        while (addresses[first] != address) first++;
        if (first == size) size++;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    public long get(int index) {
        return addresses[index];
    }

    long peek() {
        return addresses[found];
    }

    /** The next line has been looked up. The list is empty again once all have. */
    void drop() {
        if (++found < size) return;
        size = 0;
        found = 0;
    }
}
