package rastersim.pipeline.part;

/** A stage that may keep a primitive which is in no packet. */
public interface HoldsWork {
    long NONE = Long.MAX_VALUE;

    /** The lowest number of a primitive that it holds, or {@link #NONE}. */
    default long oldestHeld() {
        return NONE;
    }
}
