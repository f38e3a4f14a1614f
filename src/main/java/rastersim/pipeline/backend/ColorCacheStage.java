package rastersim.pipeline.backend;

import rastersim.clock.Activity;
import rastersim.clock.Barrier;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.datapath.Quad;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Claims each quad's colour samples ahead of the ROP, and does a fast clear of colour. */
final class ColorCacheStage extends PipelineStage<Quad, Quad> {
    private final SampleStore store;
    private final SharedParts shared;
    private final Barrier.Party allBackEnds;
    private final int interval;
    private final int clearCycles;
    private final boolean clearsWrite;

    ColorCacheStage(Ends<Quad, Quad> ends, SharedParts shared) {
        super(ends, BackEndSettings.COLOR_CACHE_LATENCY, ends.chip().packets().quads);
        this.shared = shared;
        interval = ends.part().interval(BackEndSettings.COLOR_CACHE_INTERVAL);
        store = Buffer.COLOR.store(ends.part(), shared);
        allBackEnds = shared.colorClear.join();
        clearCycles = Buffer.flagCycles(ends.chip());
        clearsWrite = Buffer.clearsWrite(ends.chip().config());
    }

    SampleStore store() {
        return store;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return head.command() instanceof Clear clear ? clear(clear) : passCommand(1);
        Quad quad = head.work;
        head.holdsColor = quad.mask != 0 && quad.state.output.writesColor;
        if (head.holdsColor && !store.claim(quad, quad.state.output.readsColor, head.claim)) return store.stall();
        return unit.issue(input.pop(), interval);
    }

    private Activity clear(Clear clear) {
        if (!clear.clearsColor()) return drop(1);
        if (!store.isIdle() || !allBackEnds.cross(() -> shared.clearColor(clear))) return Activity.HAZARD;
        store.cleared(clearsWrite);
        return drop(clearCycles);
    }
}
