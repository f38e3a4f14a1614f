package rastersim.memory.dram;

import rastersim.config.Config;
import rastersim.config.DramSettings;

/**
 * Where an address lies. From its low end come the byte in the row, the bank and the row, so a stream fills a row and
 * then goes on in the next bank. All sizes are powers of two.
 */
public record DramLayout(int burstBytes, int rowBytes, int banks) {
    public static DramLayout of(Config config) {
        return new DramLayout(
                config.get(DramSettings.BUS_BITS) / 8 * config.get(DramSettings.BURST_LENGTH),
                config.get(DramSettings.ROW_BYTES),
                config.get(DramSettings.BANKS));
    }

    long burst(long address) {
        return address >>> log2(burstBytes);
    }

    int bank(long address) {
        return (int) (address >>> log2(rowBytes)) & (banks - 1);
    }

    long row(long address) {
        return address >>> (log2(rowBytes) + log2(banks));
    }

    /** Of an address, the bits that name a burst. */
    int burstBits(int addressBits) {
        return addressBits - log2(burstBytes);
    }

    int rowBits(int addressBits) {
        return addressBits - log2(rowBytes) - log2(banks);
    }

    private static int log2(int size) {
        return Integer.numberOfTrailingZeros(size);
    }
}
