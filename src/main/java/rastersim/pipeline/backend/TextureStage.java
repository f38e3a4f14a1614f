package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoWriter;
import rastersim.clock.PipelinedUnit;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ReleasePoint;
import rastersim.config.TextureSettings;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.TextureUnit;
import rastersim.fixed.Bits;
import rastersim.memory.store.LineList;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Markers;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/**
 * Holds a quad until its texels have come, and filters them. It then combines them, or sends the quad back with them.
 */
final class TextureStage extends PipelineStage<Quad, Quad> {
    private final TexelSupply texels;
    private final @Nullable PipelinedUnit<Packet<Quad>> back;
    private final TextureUnit filter;
    private final ShadingSteps steps;
    private final Lanes lanes;
    private final int units;
    private final Markers markers;

    TextureStage(Ends<Quad, Quad> ends, TexelSupply texels, @Nullable FifoWriter<Packet<Quad>> toFragment) {
        super(ends, BackEndSettings.TEXTURE_LATENCY, ends.chip().packets().quads);
        this.texels = texels;
        markers = ends.part().markers();
        back = toFragment == null ? null : ends.part().unit(toFragment, BackEndSettings.TEXTURE_LATENCY);
        filter = ends.chip().arithmetic().textureUnit(ends.chip(), null, new LineList());
        steps = new ShadingSteps(ends.chip());
        lanes = new Lanes(ends.part(), BackEndSettings.TEXTURE_LANES);
        units = ends.part().capacity(TextureSettings.UNITS);
    }

    @Override
    protected Activity tick() {
        // Both ways out share one entry, and each moves its results on whatever the other does.
        boolean onwardFree = unit.advance();
        if (back != null && !back.advance()) return back.activity();
        if (!onwardFree) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) {
            markers.note(head, ReleasePoint.FRAGMENT);
            return passCommand(1);
        }
        if (!texels.take(head.claim)) return Activity.MEMORY;
        int cycles = head.wantsTexels ? filter(head) : 1;
        if (back != null && head.returns > 0) return back.issue(input.pop(), cycles);
        // A discarded quad that holds depth or stencil goes on, empty, for the ROP to release those in their turn.
        if (head.work.mask == 0 && !head.awaitsTest()) return drop(cycles);
        return unit.issue(input.pop(), cycles);
    }

    /** Returns the cycles that it takes. Each unit has a combiner, which works beside its filter. */
    private int filter(Packet<Quad> packet) {
        Quad quad = packet.work;
        filter.filter(quad);
        int operations = quad.textureSamples;
        if (packet.returns == 0) {
            steps.resume(packet);
            int combines = quad.state.shading.instructions(quad.round);
            if (combines > operations) operations = Math.max(operations, Bits.divideUp(combines, units));
        }
        return lanes.cycles(operations);
    }

    @Override
    protected long itemsOut() {
        return super.itemsOut() + (back == null ? 0 : back.results());
    }
}
