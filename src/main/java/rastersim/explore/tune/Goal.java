package rastersim.explore.tune;

import java.util.OptionalLong;

/** What {@code tune} is asked for. */
public sealed interface Goal {
    /** The storage that a design may take, which need not be limited. */
    default Budget budget() {
        return new Budget(OptionalLong.empty(), OptionalLong.empty());
    }

    /** Whether storage is measured in block RAMs, and not in bits. */
    default boolean countsBlocks() {
        return budget().blockRams().isPresent();
    }

    /** The fewest FIFO bits at which no workload takes that much longer than with deep FIFOs. */
    record Within(double percent) implements Goal {}

    /** The fewest cycles, over all workloads, in a budget. */
    record Fastest(Budget budget) implements Goal {}

    /** The least storage at which the worst frame makes a rate. It is counted as the budget is, and has to fit that. */
    record FrameRate(double perSecond, Budget budget) implements Goal {}
}
