package rastersim.clock;

/** Reused item slots, addressed by the item's serial number. It grows to what is in use, and then allocates no more. */
final class SlotRing<T> {
    private final ItemFormat<T> format;
    private Object[] slots;

    SlotRing(ItemFormat<T> format) {
        this.format = format;
        slots = new Object[] {format.newSlot()};
    }

    @SuppressWarnings("unchecked") // Only a T is ever stored.
    T get(long serial) {
        return (T) slots[(int) serial & (slots.length - 1)];
    }

    /** Puts a slot in the place of an item's own, and returns that. */
    T exchange(long serial, T slot) {
        T old = get(serial);
        slots[(int) serial & (slots.length - 1)] = slot;
        return old;
    }

    /** Makes sure that an item has a slot while those from {@code oldest} on keep theirs. */
    void reserve(long oldest, long serial) {
        if (serial - oldest >= slots.length) grow(oldest);
    }

    private void grow(long oldest) {
        Object[] grown = new Object[2 * slots.length];
        for (long serial = oldest; serial < oldest + grown.length; serial++) {
            grown[(int) serial & (grown.length - 1)] = serial < oldest + slots.length ? get(serial) : format.newSlot();
        }
        slots = grown;
    }
}
