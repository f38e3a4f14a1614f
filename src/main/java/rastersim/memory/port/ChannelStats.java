package rastersim.memory.port;

/** One channel's traffic. The bus cycles are those in which it moved data or, in the simple model, took a request. */
public record ChannelStats(long busCycles, long bytes) {}
