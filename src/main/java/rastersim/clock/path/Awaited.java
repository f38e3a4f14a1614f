package rastersim.clock.path;

/** Something that a stage has asked for in vain. */
public abstract class Awaited {
    /** If it came in this very cycle, has the stage's strand resume from it, and returns true. */
    public abstract boolean endsWait(Strand waiter, long now);
}
