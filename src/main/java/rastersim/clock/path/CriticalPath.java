package rastersim.clock.path;

import java.util.List;

/**
 * The chain of work and waits that decided when each frame ended. Every cycle of the run is in exactly one charge.
 * Arrays go by the intervals of the run's timeline, unless they say otherwise.
 */
public record CriticalPath(List<Charge> charges, List<Tallied> tallies) {
    /**
     * The cycles of one cause.
     *
     * @param relief for a lack of room, how much earlier the path would have gone on with twice as much; for a hazard,
     * how long the stage waited for other stages
     */
    public record Charge(Cause cause, long[] cycles, long[] relief, long[] cyclesByFrame, long[] reliefByFrame) {}

    /**
     * What a {@link Tally} counted, on the path or off it. An array is empty if it counted nothing.
     *
     * @param setting empty for all the stage's steps of more than one cycle
     */
    public record Tallied(String stage, String setting, long[] cycles, long[] spare) {}
}
