package rastersim.clock;

import rastersim.fixed.BitFields;

/** A kind of FIFO item, as the bit fields that hardware would store. */
public interface ItemFormat<T> {
    /** Any item, to learn the fields' names and widths from. */
    T blank();

    /** Gives the same names and widths for every item, from the least significant field up. */
    void describe(T item, BitFields fields);

    default int widthBits() {
        return BitFields.width(fields -> describe(blank(), fields));
    }
}
