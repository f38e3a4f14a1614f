package rastersim.pipeline;

import org.jspecify.annotations.Nullable;
import rastersim.clock.ClockProbe;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;

/**
 * Watches a run from outside: the clock's events, and everything that the stages count. It cannot change a result.
 * The FIFOs between stages hold {@link Packet}s. Items are reused, and valid only during a call.
 */
public interface PipelineProbe extends ClockProbe {
    /** Before the first cycle. */
    default void started(Simulation simulation) {}

    /**
     * A stage has counted something other than fragments. For {@code DRAWS} and {@code PRIMITIVES_FRUSTUM_CULLED} the
     * work names the first primitive concerned; for {@code PARTIAL_RENDERS} there is none.
     */
    default void counted(long cycle, Count count, long amount, @Nullable Work work) {}

    /** A stage has counted a set of a quad's fragments, which is not empty. */
    default void countedFragments(long cycle, Count count, Quad quad, int samples) {}
}
