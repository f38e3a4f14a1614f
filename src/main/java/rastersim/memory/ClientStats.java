package rastersim.memory;

/** One memory client's cache and traffic. */
public record ClientStats(
        String name, long cacheBytes, long hits, long misses, long requests, long bytesRead, long bytesWritten) {}
