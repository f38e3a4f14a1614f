package rastersim.clock;

/** Holds each of several stages until all have come. With only one, it takes no time. */
public final class Barrier {
    private final ProgressRegister rounds;
    private int parties;
    private long arrivals;

    /** The description completes "waits for ...". */
    public Barrier(Clock clock, String description) {
        rounds = new ProgressRegister(clock, description);
    }

    /** Adds a stage, before the first cycle. */
    public Party join() {
        parties++;
        return new Party();
    }

    /** One stage's side of it. */
    public final class Party {
        private long crossed;
        private boolean waiting;

        /** Returns whether the stage may go on; if not, it must ask again. The last to come runs the action. */
        public boolean cross(Runnable action) {
            if (!waiting && ++arrivals % parties == 0) {
                action.run();
                rounds.advanceTo(arrivals / parties);
            }
            waiting = parties > 1 && !rounds.hasReached(crossed + 1);
            if (!waiting) crossed++;
            return !waiting;
        }
    }
}
