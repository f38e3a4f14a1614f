package rastersim.export.trace.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rastersim.export.trace.watch.DrawRecord;
import rastersim.export.trace.watch.PrimitiveTimeline;
import rastersim.export.trace.watch.PrimitiveTracker;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;

/** The rows of {@code trace-primitives.csv} that the page shows, and the draws and frames that they belong to. */
final class PrimitiveLog implements PrimitiveTracker.Reader {
    /** In place of the cycles for which a stage had a primitive. */
    private static final int NEVER = -1;

    private static final List<Count> COUNTS = List.of(Count.FRAGMENTS_RASTERIZED, Count.FRAGMENTS_WRITTEN);

    private final Tape tape;
    private final List<String> path;
    private final Map<String, Integer> fates = new LinkedHashMap<>();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private final Tape.Column[] entries;
    private final Tape.Column[] stays;
    private final Track frames;

    PrimitiveLog(Simulation simulation, Tape tape) {
        this.tape = tape;
        path = simulation.netlist().workPath();
        entries = columns(".in");
        stays = columns(".stay");
        frames = new Track(tape, "frame", simulation.firstFrame());
    }

    private Tape.Column[] columns(String suffix) {
        return path.stream()
                .map(kind -> tape.column("primitive." + kind + suffix))
                .toArray(Tape.Column[]::new);
    }

    List<String> fates() {
        return List.copyOf(fates.keySet());
    }

    List<String> labels() {
        return List.copyOf(labels.keySet());
    }

    @Override
    public void primitiveEnded(DrawRecord draw, long primitive, PrimitiveTimeline timeline) {
        if (timeline.start(primitive) >= tape.to() || tape.isOverfull()) return;
        tape.column("primitive.number").add((int) primitive);
        tape.column("primitive.draw").add((int) draw.number);
        tape.column("primitive.label").add(labels.computeIfAbsent(draw.label, label -> labels.size()));
        tape.column("primitive.fate").add(fates.computeIfAbsent(timeline.fate(primitive), fate -> fates.size()));
        for (Count count : COUNTS) {
            tape.column("primitive." + count.label()).add((int) timeline.count(primitive, count));
        }
        for (int stage = 0; stage < path.size(); stage++) {
            long entered = timeline.entered(primitive, stage);
            boolean passed = entered != PrimitiveTimeline.NEVER;
            stays[stage].add(passed ? (int) (timeline.left(primitive, stage) - entered) : NEVER);
            if (passed) entries[stage].addCycle(entered);
        }
    }

    @Override
    public void drawEnded(DrawRecord draw) {}

    @Override
    public void frameEnded(int frame, long start, long end) {
        frames.set(start, frame);
        frames.flush();
    }
}
