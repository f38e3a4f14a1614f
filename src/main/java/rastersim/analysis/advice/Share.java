package rastersim.analysis.advice;

import java.util.stream.LongStream;

/**
 * The cycles of the critical path that have one cause. The copies of a part in several back ends count as one.
 *
 * @param part a stage, a FIFO, a client of memory, or the setting of some room
 * @param stage the kind of stage that the cycles count for
 * @param cycles interval by interval, or frame by frame
 */
public record Share(Holdup holdup, String part, String stage, long[] cycles) {
    public long total() {
        return LongStream.of(cycles).sum();
    }

    /** As in "setup: rate". */
    public String describe() {
        return switch (holdup) {
            case RATE, LATENCY, HAZARD, BANDWIDTH -> part + ": " + holdup.label();
            case FULL_FIFO -> "fifo." + part + ": full";
            case NO_ROOM -> part + ": no room";
            case IDLE_BACK_END -> part + ": other back ends idle";
            case MISSES -> part + " misses: memory latency";
            case REQUESTS -> part + ": cost per request";
        };
    }
}
