package rastersim.export.trace.pixel;

import java.util.Comparator;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.netlist.Block;

/** A cycle, and the stage that acts in it with its place in the pipeline. */
record Moment(long cycle, int place, String stage) {
    static final Comparator<Moment> ORDER =
            Comparator.comparingLong(Moment::cycle).thenComparingInt(Moment::place);

    /** During a call to a probe. */
    static Moment of(long cycle, Simulation simulation) {
        Block stage = simulation.acting();
        return new Moment(cycle, simulation.netlist().workPath().indexOf(stage.kind()), stage.name());
    }
}
