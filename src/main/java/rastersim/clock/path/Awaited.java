package rastersim.clock.path;

/** Something that a stage has asked for in vain. */
public interface Awaited {
    /** If it came in this very cycle, has the stage's strand resume from it, and returns true. */
    boolean endsWait(Strand waiter, long now);
}
