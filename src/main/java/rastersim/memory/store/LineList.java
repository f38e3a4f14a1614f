package rastersim.memory.store;

import java.util.Arrays;

/** The distinct lines that one item reads, and how many of them have been looked up. */
public final class LineList {
    private long[] addresses = new long[16];
    private int size;
    private int found;

    /** The set of the addresses' lowest six bits, which spares the host most searches. */
    private long lowBits;

    public void add(long address) {
        if ((lowBits >>> address & 1) != 0 && contains(address)) return;
        if (size == addresses.length) addresses = Arrays.copyOf(addresses, 2 * size);
        addresses[size++] = address;
        lowBits |= 1L << address;
    }

    private boolean contains(long address) {
        int at = size - 1;
        while (at >= 0 && addresses[at] != address) at--;
        return at >= 0;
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
        lowBits = 0;
    }
}
