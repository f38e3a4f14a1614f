package rastersim.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.clock.ItemFormat;
import rastersim.clock.Parcel;
import rastersim.datapath.Work;
import rastersim.fixed.BitFields;
import rastersim.pipeline.part.Packet;

/** What a FIFO holds. It can be read only during the call that hands it to a {@link Probe}. */
public final class Item {
    private @Nullable Object content;
    private final Consumer<BitFields> describer;

    <T> Item(ItemFormat<T> format, T content) {
        this.content = content;
        describer = fields -> format.describe(content, fields);
    }

    /** The number of the primitive that it comes from; empty for a command or a memory request. */
    public OptionalLong primitive() {
        Object held = content();
        if (held instanceof Packet<?> packet && packet.kind() == Packet.Kind.WORK) held = packet.work();
        if (held instanceof Parcel<?> parcel) held = parcel.content;
        return held instanceof Work work ? OptionalLong.of(work.primitive) : OptionalLong.empty();
    }

    /** A copy of its raw values, by the names of {@code vectors/fields.csv}. */
    public Map<String, Long> fields() {
        content();
        Map<String, Long> values = new LinkedHashMap<>();
        describer.accept((name, bits, signed, value) -> values.put(name, value));
        return values;
    }

    void expire() {
        content = null;
    }

    private Object content() {
        if (content == null) throw new IllegalStateException("an item can be read only during the probe's call");
        return content;
    }
}
