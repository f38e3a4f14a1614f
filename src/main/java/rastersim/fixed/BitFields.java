package rastersim.fixed;

import java.util.function.Consumer;

/** Takes the fields of a word of hardware one by one, from the least significant up. */
public interface BitFields {
    void add(String name, int bits, boolean signed, long value);

    /** The bits of all the fields that a description gives. */
    static int width(Consumer<BitFields> description) {
        int[] width = {0};
        description.accept((name, bits, signed, value) -> width[0] += bits);
        return width[0];
    }

    default void unsigned(String name, int bits, long value) {
        add(name, bits, false, value);
    }

    default void signed(String name, int bits, long value) {
        add(name, bits, true, value);
    }

    default void flag(String name, boolean value) {
        add(name, 1, false, value ? 1 : 0);
    }

    /** A reused item keeps earlier values in the fields that it does not use; they are shown as 0. */
    default BitFields onlyIf(boolean used) {
        return used ? this : (name, bits, signed, value) -> add(name, bits, signed, 0);
    }
}
