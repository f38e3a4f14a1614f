package rastersim.explore.tune;

import java.util.List;

/**
 * A set of depths, measured.
 *
 * @param cycles for each workload
 * @param slowdown the share of cycles added to those with deep FIFOs, on the workload that suffers most
 */
public record Trial(Depths depths, long bits, List<Long> cycles, double slowdown) {
    public long totalCycles() {
        return cycles.stream().mapToLong(Long::longValue).sum();
    }
}
