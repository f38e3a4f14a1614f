package rastersim.explore.tune;

import rastersim.analysis.BlockRams;
import rastersim.analysis.Numbers;
import rastersim.config.Config;
import rastersim.memory.Storage;
import rastersim.pipeline.netlist.Netlist;

/** The storage that a design takes. */
public record StorageTotals(long fifoBits, long bits, long blockRams) {
    static StorageTotals of(Netlist design, Config config) {
        return new StorageTotals(
                design.storageBits(Storage.Kind.FIFO),
                design.storageBits(),
                BlockRams.of(config).blocksFor(design));
    }

    /** Some memories grow with the frame, so a design has to be built for the largest. */
    StorageTotals max(StorageTotals other) {
        return new StorageTotals(
                Math.max(fifoBits, other.fifoBits), Math.max(bits, other.bits), Math.max(blockRams, other.blockRams));
    }

    public String describe() {
        return Numbers.grouped(bits) + " bits (" + Numbers.counted(blockRams, "block RAM") + ")";
    }
}
