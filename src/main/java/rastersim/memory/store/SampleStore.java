package rastersim.memory.store;

import rastersim.clock.Activity;
import rastersim.datapath.Quad;

/** One back end's way to the colour or the depth buffer. The values themselves are in the framebuffer. */
public interface SampleStore {
    /** Claims a quad's samples, whose stored values it may have to read; or the caller must try again later. */
    boolean claim(Quad quad, boolean reads, Claim claim);

    /** As {@link Store#stall}. */
    Activity stall();

    /** Whether the claimed samples can be read, and written, in this cycle. */
    boolean hasArrived(Claim claim);

    boolean isOldest(Claim claim);

    boolean isIdle();

    /** Some of the claimed samples have been written. After a last pass their tile is not visited again. */
    void written(Quad quad, int samples, Claim claim, boolean lastPass);

    void release(Claim claim);

    /** The buffer has been cleared, by flags or in memory. No claim is open. */
    default void cleared(boolean inMemory) {}

    /** Whether memory still lacks something that has been written, or that is to be resolved into pixels. */
    default boolean needsFlush(boolean resolves) {
        return false;
    }

    /** Makes the request that {@link #needsFlush} found, unless there is no room for it. */
    default boolean flushNext() {
        return true;
    }

    /** Whether all its requests have ended. */
    boolean isDrained();
}
