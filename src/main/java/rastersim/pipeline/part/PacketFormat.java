package rastersim.pipeline.part;

import java.util.function.BiConsumer;
import java.util.function.Supplier;
import rastersim.clock.ItemFormat;
import rastersim.datapath.Work;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;

/** The bit fields of a packet: its kind, its state, and then those of its work, which are 0 in a command. */
public record PacketFormat<T extends Work>(Supplier<T> maker, BiConsumer<Packet<T>, BitFields> work)
        implements ItemFormat<Packet<T>> {
    /** State travels as the number of one of this many register sets. */
    private static final int STATE_BITS = 8;

    @Override
    public Packet<T> blank() {
        return Packet.pool(maker).take();
    }

    @Override
    public void describe(Packet<T> packet, BitFields fields) {
        fields.unsigned(
                "kind", Bits.toCount(Packet.Kind.values().length), packet.kind().ordinal());
        fields.unsigned("state", STATE_BITS, packet.isCommand() ? 0 : packet.work.state.number % (1 << STATE_BITS));
        work.accept(packet, fields.onlyIf(!packet.isCommand()));
    }
}
