package rastersim.pipeline.replay;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Shape;
import rastersim.pipeline.RunResult;

/** What the run that records a tape finds out about the workload as a whole. */
final class Findings {
    private boolean testsLate;
    private boolean hasWideLines;
    private @Nullable RunResult run;

    /** Takes note of a shape that is ready to be walked. */
    void note(Shape shape) {
        testsLate |= shape.state.output.lateDepth && shape.state.output.usesDepth;
        hasWideLines |= shape.kind == Shape.Kind.LINE && shape.state.lineWidth > 1;
    }

    void end(RunResult result) {
        run = result;
    }

    /** It has the last frame and the saturations for every replay. */
    RunResult run() {
        return Objects.requireNonNull(run);
    }

    /** Whether the tape can be played on a design that has its key. */
    boolean serve(Config design, Size size) {
        return furtherKey(design, size).equals(furtherKey(run().config(), size));
    }

    /**
     * What else this workload's work depends on. Hierarchical z spares some of the quads that are tested late their
     * shading. A wide line is gathered into other quads when it is walked tile by tile. And a vertex saturates each
     * time that it is transformed, which its cache decides.
     */
    List<Object> furtherKey(Config design, Size size) {
        boolean hierarchical = design.get(BackEndSettings.EARLY_Z) && design.get(BackEndSettings.HIERARCHICAL_Z);
        boolean followsOrder = (testsLate && hierarchical) || (hasWideLines && TapeKeys.walksByTile(design));
        return List.of(
                followsOrder ? TapeKeys.ofOrder(design, size) : List.of(),
                run().saturations().isEmpty() ? 0 : design.get(GeometrySettings.VERTEX_CACHE_ENTRIES));
    }
}
