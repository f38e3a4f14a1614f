package rastersim.pipeline;

/** A stage that may keep a primitive which is in no FIFO. */
interface HoldsWork {
    long NONE = Long.MAX_VALUE;

    /** The lowest number of a primitive that it holds, or {@link #NONE}. */
    default long oldestHeld() {
        return NONE;
    }
}
