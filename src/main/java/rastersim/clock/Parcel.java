package rastersim.clock;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import rastersim.fixed.BitFields;

/** Carries any value through a FIFO. */
public final class Parcel<T> extends Queued {
    public final T content;

    public Parcel(T content) {
        this.content = content;
    }

    /** A parcel has the fields of its content, and no others. */
    public static <T> ItemFormat<Parcel<T>> format(Supplier<T> blank, BiConsumer<T, BitFields> describer) {
        return new ItemFormat<>() {
            @Override
            public Parcel<T> blank() {
                return new Parcel<>(blank.get());
            }

            @Override
            public void describe(Parcel<T> parcel, BitFields fields) {
                describer.accept(parcel.content, fields);
            }
        };
    }
}
