package rastersim.memory.port;

import rastersim.memory.dram.RowCounts;

/**
 * One memory client's cache and traffic.
 *
 * @param busCycles the cycles for which it had a channel, added up over the channels
 * @param rows all 0 unless memory is DRAM
 */
public record ClientStats(
        String name,
        long cacheBytes,
        long hits,
        long misses,
        long requests,
        long bytesRead,
        long bytesWritten,
        long busCycles,
        RowCounts rows) {}
