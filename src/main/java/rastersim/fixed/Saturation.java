package rastersim.fixed;

/**
 * How often a named value left its format's range.
 *
 * @param firstPrimitive the first primitive that caused it, counted from 0 over the whole workload
 */
public record Saturation(String value, long count, long firstPrimitive) {}
