package rastersim.clock;

import java.util.List;

/**
 * Busy cycles over time, in at most a few hundred intervals however long the run.
 *
 * @param interval cycles in each interval; the last may be shorter
 * @param busy for each interval, each stage's busy cycles
 */
public record Timeline(long interval, List<long[]> busy) {}
