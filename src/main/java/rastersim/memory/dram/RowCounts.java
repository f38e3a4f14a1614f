package rastersim.memory.dram;

/**
 * How one client's bursts found their rows.
 *
 * @param hits bursts whose row was open already
 * @param misses bursts for which a row was activated
 * @param activates one for each miss, and one more whenever a refresh closed the row before the burst could go
 */
public record RowCounts(long hits, long misses, long activates) {}
