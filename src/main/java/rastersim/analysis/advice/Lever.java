package rastersim.analysis.advice;

import java.util.HashMap;
import java.util.Map;
import rastersim.analysis.Change;
import rastersim.pipeline.netlist.Block;

/** A change, with what it would do to a run interval by interval if no other path came to the fore. */
final class Lever {
    final Change change;

    /** The kind of stage whose setting it is. */
    final String stage;

    /** Cycles of work and of latency that it takes off the critical path. */
    double[] saved;

    /** The part of those that shortens transfers. */
    double[] savedInTransfers;

    // How often the path waited for the room that it doubles, and how much earlier it would have gone on.
    double[] waits;
    double[] relief;

    /** The cycles of the path that the stages which wait for that room could get done ahead of time. */
    double[] hideable;

    /** The share of each stage's work that it takes away, on the path or off it. */
    final Map<Block, double[]> lightens = new HashMap<>();

    Lever(Change change, String stage, double[] zeros) {
        this.change = change;
        this.stage = stage;
        saved = zeros;
        savedInTransfers = zeros;
        waits = zeros;
        relief = zeros;
        hideable = zeros;
    }

    void save(double[] cycles, boolean inTransfers) {
        saved = Series.plus(saved, cycles);
        if (inTransfers) savedInTransfers = Series.plus(savedInTransfers, cycles);
    }
}
