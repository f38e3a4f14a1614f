package rastersim.pipeline.transfer;

import rastersim.clock.ItemFormat;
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

    public static final ItemFormat<Transfer> FORMAT = new ItemFormat<>() {
        @Override
        public Transfer blank() {
            return new Transfer(Kind.CLEAR_CHIP, 0, 0, 0);
        }

        @Override
        public void describe(Transfer transfer, BitFields fields) {
            fields.unsigned("transfer", Bits.toCount(Kind.values().length), transfer.kind.ordinal());
            fields.unsigned("address", Region.ADDRESS_BITS, transfer.address);
            fields.unsigned("samples", Integer.SIZE - 1, transfer.samples);
            fields.unsigned("sample_bits", Bits.length(Integer.SIZE), transfer.sampleBits);
        }
    };

    long bytes() {
        return Bits.divideUp((long) samples * sampleBits, Byte.SIZE);
    }
}
