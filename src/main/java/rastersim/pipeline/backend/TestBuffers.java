package rastersim.pipeline.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.Clear;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.part.Part;

/**
 * One back end's ways to the buffers that quads are tested against.
 *
 * @param stencil null in a design that has none
 */
record TestBuffers(SampleStore depth, @Nullable SampleStore stencil) {
    /** Builds them as parts of the stage that looks them up. */
    static TestBuffers of(Part part, SharedParts shared) {
        return new TestBuffers(
                Buffer.DEPTH.store(part, shared),
                part.chip().get(FragmentSettings.STENCIL) ? Buffer.STENCIL.store(part, shared) : null);
    }

    /** What a sample takes in both. */
    static int sampleBits(Config config) {
        return Buffer.DEPTH.sampleBits(config) + Buffer.STENCIL.sampleBits(config);
    }

    /** For a draw that uses it, which a design without one has refused. */
    SampleStore usedStencil() {
        return Objects.requireNonNull(stencil);
    }

    List<SampleStore> all() {
        return stencil == null ? List.of(depth) : List.of(depth, stencil);
    }

    List<SampleStore> clearedBy(Clear clear) {
        List<SampleStore> cleared = new ArrayList<>();
        if (clear.clearsDepth()) cleared.add(depth);
        if (clear.clearsStencil() && stencil != null) cleared.add(stencil);
        return cleared;
    }
}
