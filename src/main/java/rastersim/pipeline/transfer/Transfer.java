package rastersim.pipeline.transfer;

import rastersim.clock.ItemFormat;
import rastersim.clock.Parcel;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;
import rastersim.memory.Region;

/**
 * One order to the transfer stage.
 *
 * @param address of the first byte in memory
 * @param samples pixels, depths or texels
 */
public record Transfer(Kind kind, long address, int samples, int sampleBits) {
    /** What is done. */
    public enum Kind {
        /** Of all chosen on-chip buffers at once. */
        CLEAR_CHIP,
        CLEAR_MEMORY,
        STORE,
        LOAD,
        LOAD_TEXTURE
    }

    public static final ItemFormat<Parcel<Transfer>> FORMAT =
            Parcel.format(() -> new Transfer(Kind.CLEAR_CHIP, 0, 0, 0), Transfer::describe);

    private void describe(BitFields fields) {
        fields.unsigned("transfer", Bits.toCount(Kind.values().length), kind.ordinal());
        fields.unsigned("address", Region.ADDRESS_BITS, address);
        fields.unsigned("samples", Integer.SIZE - 1, samples);
        fields.unsigned("sample_bits", Bits.length(Integer.SIZE), sampleBits);
    }

    long bytes() {
        return Bits.divideUp((long) samples * sampleBits, Byte.SIZE);
    }
}
