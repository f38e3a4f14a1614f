package rastersim.analysis;

import rastersim.config.Config;
import rastersim.config.StorageSettings;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.pipeline.netlist.Netlist;

/** Counts memories in an FPGA's block RAMs, each in the block's shape that takes the fewest. */
public record BlockRams(int blockBits, int widest, int narrowest, int registerBits) {
    public static BlockRams of(Config config) {
        return new BlockRams(
                config.get(StorageSettings.BLOCK_BITS),
                config.get(StorageSettings.BLOCK_WIDTH),
                config.get(StorageSettings.BLOCK_MIN_WIDTH),
                config.get(StorageSettings.REGISTER_BITS));
    }

    /** 0 for a memory that goes to registers. */
    public long blocksFor(Storage memory) {
        if (memory.kind().needsRegisters() || memory.words() == 1 || memory.bits() <= registerBits) return 0;
        long fewest = Long.MAX_VALUE;
        long depth = blockBits / widest;
        for (int width = widest; width == widest || width >= narrowest; width /= 2, depth *= 2) {
            fewest = Math.min(fewest, Bits.divideUp(memory.widthBits(), width) * Bits.divideUp(memory.words(), depth));
        }
        return fewest;
    }

    public long blocksFor(Netlist design) {
        return design.storage().stream().mapToLong(this::blocksFor).sum();
    }
}
