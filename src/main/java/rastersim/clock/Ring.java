package rastersim.clock;

/** A queue that checks nothing, since its users count what it holds. It grows to what is ever in it at once. */
final class Ring<T> {
    private Object[] slots = new Object[2];

    // Serial numbers of the oldest item, and of the next to come.
    private int first;
    private int end;

    void add(T item) {
        if (end - first == slots.length) grow();
        slots[end++ & (slots.length - 1)] = item;
    }

    @SuppressWarnings("unchecked") // Only a T is ever stored.
    T oldest() {
        return (T) slots[first & (slots.length - 1)];
    }

    T remove() {
        T item = oldest();
        first++;
        return item;
    }

    private void grow() {
        Object[] grown = new Object[2 * slots.length];
        for (int at = first; at != end; at++) grown[at & (grown.length - 1)] = slots[at & (slots.length - 1)];
        slots = grown;
    }
}
