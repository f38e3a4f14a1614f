package rastersim.clock;

import rastersim.fixed.BitFields;

/** A kind of FIFO item: how to make a slot for one, and the bit fields that hardware would store. */
public interface ItemFormat<T> {
    T newSlot();

    /** Gives the same names and widths for every item, from the least significant field up. */
    void describe(T item, BitFields fields);

    default int widthBits() {
        return BitFields.width(fields -> describe(newSlot(), fields));
    }
}
