package rastersim.export.trace.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.datapath.Box;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Rasterizer;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;

/** For each rasterizer, the shapes that it loads and the positions that it visits. */
final class WalkLog implements Recorder {
    /** Outlines are kept in these parts of a sample. */
    static final int OUTLINE_STEPS = 8;

    private final Simulation simulation;
    private final Tape tape;
    private final Map<String, Walks> rasterizers = new LinkedHashMap<>();
    private final Box position = new Box();

    WalkLog(Simulation simulation, Tape tape) {
        this.simulation = simulation;
        this.tape = tape;
    }

    /** The names of the stages that have walked a shape. */
    List<String> rasterizers() {
        return List.copyOf(rasterizers.keySet());
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (count == Count.PRIMITIVES_RASTERIZED && work instanceof Shape shape && cycle < tape.to()) {
            acting().load(cycle, shape);
        }
    }

    @Override
    public void walking(long cycle, Rasterizer rasterizer) {
        if (!tape.covers(cycle)) return;
        rasterizer.locate(position);
        acting().visit(cycle);
    }

    private Walks acting() {
        return rasterizers.computeIfAbsent(simulation.acting().name(), Walks::new);
    }

    /** One rasterizer's. */
    private final class Walks {
        private final String name;
        private final Tape.Column[] steps;

        /** A shape that was loaded before the window is written down only if its walk goes on in it. */
        private final Shape early = new Shape();

        private long earlyCycle = -1;

        Walks(String name) {
            this.name = name;
            steps = Stream.of("cycle", "left", "top", "width", "height")
                    .map(field -> tape.column("step." + name + "." + field))
                    .toArray(Tape.Column[]::new);
        }

        void load(long cycle, Shape shape) {
            earlyCycle = cycle < tape.from ? cycle : -1;
            if (cycle < tape.from) early.set(shape);
            else write(cycle, shape);
        }

        void visit(long cycle) {
            if (earlyCycle >= 0) write(earlyCycle, early);
            earlyCycle = -1;
            steps[0].addCycle(cycle);
            steps[1].add(position.left);
            steps[2].add(position.top);
            steps[3].add(position.width());
            steps[4].add(position.height());
        }

        private void write(long cycle, Shape shape) {
            List<Outline.Corner> corners =
                    Outline.of(shape, simulation.framebuffer().samples());
            column("cycle").addCycle(cycle);
            column("primitive").add((int) shape.primitive);
            column("corners").add(corners.size());
            for (Outline.Corner corner : corners) {
                column("x").add((int) Math.round(OUTLINE_STEPS * corner.x()));
                column("y").add((int) Math.round(OUTLINE_STEPS * corner.y()));
            }
        }

        private Tape.Column column(String field) {
            return tape.column("walk." + name + "." + field);
        }
    }
}
