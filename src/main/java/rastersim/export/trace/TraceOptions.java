package rastersim.export.trace;

import java.util.List;
import java.util.Set;
import rastersim.export.trace.pixel.Pixel;
import rastersim.export.trace.watch.CycleRange;
import rastersim.input.BadInputException;

/**
 * What to record of a run.
 *
 * @param interval cycles in each row of the per-interval counters
 * @param pixels those whose history is wanted
 */
public record TraceOptions(Set<TraceKind> kinds, CycleRange cycles, long interval, boolean gzip, List<Pixel> pixels) {
    public static final long DEFAULT_INTERVAL = 1000;

    public TraceOptions {
        if (interval < 1) throw new BadInputException("the interval must be at least 1 cycle, not " + interval);
        kinds = Set.copyOf(kinds);
        pixels = pixels.stream().distinct().toList();
    }

    public static TraceOptions of(Set<TraceKind> kinds, CycleRange cycles) {
        return new TraceOptions(kinds, cycles, DEFAULT_INTERVAL, false, List.of());
    }

    /** Whether there is nothing to record. */
    public boolean isEmpty() {
        return kinds.isEmpty() && pixels.isEmpty();
    }
}
