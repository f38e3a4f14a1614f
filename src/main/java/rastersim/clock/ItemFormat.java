package rastersim.clock;

/** A kind of FIFO item: how to make a slot for one, and the bit fields that hardware would store. */
public interface ItemFormat<T> {
    T newSlot();

    /** Gives the same names and widths for every item, from the least significant field up. */
    void describe(T item, Fields fields);

    default int widthBits() {
        int[] width = {0};
        describe(newSlot(), (name, bits, signed, value) -> width[0] += bits);
        return width[0];
    }

    /** Takes an item's fields one by one. */
    interface Fields {
        void add(String name, int bits, boolean signed, long value);

        default void unsigned(String name, int bits, long value) {
            add(name, bits, false, value);
        }

        default void signed(String name, int bits, long value) {
            add(name, bits, true, value);
        }

        default void flag(String name, boolean value) {
            add(name, 1, false, value ? 1 : 0);
        }
    }
}
