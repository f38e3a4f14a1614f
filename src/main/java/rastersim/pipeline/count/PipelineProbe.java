package rastersim.pipeline.count;

import org.jspecify.annotations.Nullable;
import rastersim.clock.ClockProbe;
import rastersim.command.Clear;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Rasterizer;
import rastersim.memory.port.TransferProbe;

/**
 * Watches a run from outside: the clock's events, and everything that the stages count. It cannot change a result.
 * The FIFOs between stages hold packets. Items are reused, and valid only during a call.
 */
public interface PipelineProbe extends ClockProbe, TransferProbe {
    @Override
    default void transferred(long cycle, long address, int bytes, boolean write) {}
    /** A rasterizer is about to take a step. */
    default void walking(long cycle, Rasterizer rasterizer) {}

    /** A clear has entered the pipeline, ahead of the primitive with that number. */
    default void clearIssued(long cycle, Clear clear, long nextPrimitive) {}

    /** The oldest clear that had yet to clear colour has done so. */
    default void colorCleared(long cycle) {}

    /** The oldest clear that had yet to clear depth has done so. */
    default void depthCleared(long cycle) {}

    /**
     * A stage has counted something other than fragments. For {@code DRAWS} and {@code PRIMITIVES_FRUSTUM_CULLED} the
     * work names the first primitive concerned; for {@code PARTIAL_RENDERS} there is none.
     */
    default void counted(long cycle, Count count, long amount, @Nullable Work work) {}

    /** A stage has counted a set of a quad's fragments, which is not empty. */
    default void countedFragments(long cycle, Count count, Quad quad, int samples) {}
}
