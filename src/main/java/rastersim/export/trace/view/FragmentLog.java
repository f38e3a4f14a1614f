package rastersim.export.trace.view;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import rastersim.datapath.Quad;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;

/** What becomes of each quad's fragments, for the history of a pixel. Each count has columns of its own. */
final class FragmentLog implements Recorder {
    /** What can happen to a fragment, in order, in the page's words. */
    private static final Map<Count, String> EVENTS = new EnumMap<>(Map.of(
            Count.FRAGMENTS_RASTERIZED, "covered",
            Count.FRAGMENTS_REJECTED_HIERARCHICAL, "hidden",
            Count.FRAGMENTS_REJECTED_EARLY, "hidden",
            Count.FRAGMENTS_SHADED, "shaded",
            Count.FRAGMENTS_DISCARDED, "discarded",
            Count.FRAGMENTS_REJECTED_LATE, "hidden",
            Count.FRAGMENTS_WRITTEN, "written"));

    private final Simulation simulation;
    private final Tape tape;
    private final Map<Count, Columns> columns = new EnumMap<>(Count.class);

    private record Columns(
            Tape.Column cycle,
            Tape.Column stage,
            Tape.Column x,
            Tape.Column y,
            Tape.Column mask,
            Tape.Column primitive) {}

    FragmentLog(Simulation simulation, Tape tape) {
        this.simulation = simulation;
        this.tape = tape;
        for (Count count : EVENTS.keySet()) {
            Function<String, Tape.Column> named = field -> tape.column(count.label() + "." + field);
            columns.put(
                    count,
                    new Columns(
                            named.apply("cycle"),
                            named.apply("stage"),
                            named.apply("x"),
                            named.apply("y"),
                            named.apply("mask"),
                            named.apply("primitive")));
        }
    }

    /** From the name of an event's columns to its words. */
    static Map<String, String> events() {
        Map<String, String> events = new LinkedHashMap<>();
        EVENTS.forEach((count, words) -> events.put(count.label(), words));
        return events;
    }

    @Override
    public void countedFragments(long cycle, Count count, Quad quad, int samples) {
        Columns row = columns.get(count);
        if (row == null || !tape.covers(cycle)) return;
        row.cycle.addCycle(cycle);
        row.stage.add(simulation.actingPlace());
        row.x.add(quad.x);
        row.y.add(quad.y);
        row.mask.add(samples);
        row.primitive.add((int) quad.primitive);
    }
}
