package rastersim.explore.tune;

import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.analysis.Numbers;

/** The storage that a design may take: in bits, in block RAMs, in both or in neither. */
public record Budget(OptionalLong bits, OptionalLong blockRams) {
    public boolean isGiven() {
        return bits.isPresent() || blockRams.isPresent();
    }

    public boolean allows(StorageTotals storage) {
        return !isGiven() || size(storage) <= 1;
    }

    /** 1 for a design that just fits. With no budget, its bits. */
    public double size(StorageTotals storage) {
        if (!isGiven()) return (double) storage.bits();
        double ofBits = bits.isPresent() ? (double) storage.bits() / bits.getAsLong() : 0;
        // One is added so that a budget of no blocks has a scale too.
        double ofBlocks = blockRams.isPresent() ? (storage.blockRams() + 1.0) / (blockRams.getAsLong() + 1) : 0;
        return Math.max(ofBits, ofBlocks);
    }

    public String describe() {
        return Stream.concat(
                        bits.stream().mapToObj(count -> Numbers.counted(count, "bit")),
                        blockRams.stream().mapToObj(count -> Numbers.counted(count, "block RAM")))
                .collect(Collectors.joining(" and "));
    }
}
