package rastersim.export.trace.watch;

import rastersim.datapath.Frame;
import rastersim.datapath.Quad;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.PipelineProbe;

/** A probe that writes something down, and hears when it may let go of what it holds. */
public interface Recorder extends PipelineProbe {
    /** Whether it can do without the events of stages, FIFOs and memory. */
    default boolean needsOnlyCounts() {
        return false;
    }
    /** Unless overridden, fragments are a count like any other. */
    @Override
    default void countedFragments(long cycle, Count count, Quad quad, int samples) {
        counted(cycle, count, Integer.bitCount(samples), quad);
    }

    /** Between cycles: nothing more will be heard of a primitive with a lower number. */
    default void settle(long oldestPrimitive) {}

    /** The frame took the cycles from {@code start} up to {@code end}, and all its primitives are settled. */
    default void frameEnded(Frame frame, long start, long end) {}

    /** The run has ended after that many cycles. */
    default void finish(long cycles) {}
}
