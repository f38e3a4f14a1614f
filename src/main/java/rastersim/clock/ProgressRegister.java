package rastersim.clock;

/** A register that only counts up, for one stage to tell others how far it is. A write shows in the next cycle. */
public final class ProgressRegister {
    private final Clock clock;
    private final Signal advanced;
    private long value;
    private long valueBefore;
    private long writtenAt = -1;

    /** The description completes "waits for ...". */
    public ProgressRegister(Clock clock, String description) {
        this.clock = clock;
        advanced = new Signal(clock, description);
    }

    public void advanceTo(long next) {
        if (next < value) {
            throw new IllegalStateException(advanced.description() + " went back in cycle " + clock.now());
        }
        if (writtenAt != clock.now()) valueBefore = value;
        writtenAt = clock.now();
        value = next;
        advanced.raise();
    }

    public boolean hasReached(long wanted) {
        if ((writtenAt == clock.now() ? valueBefore : value) >= wanted) return true;
        if (value >= wanted) advanced.awaitIn(1);
        else advanced.await();
        return false;
    }
}
