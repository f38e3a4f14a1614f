package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.Parcel;
import rastersim.clock.Pool;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.memory.Storage;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Lanes;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Tests and writes depth before shading. A quad whose test has to be late passes untouched. */
final class EarlyZStage extends PipelineStage<Quad, Quad> {
    private final DepthAccess depth;
    private final FifoReader<Parcel<AttributePlanes>> planesIn;
    private final FifoWriter<Parcel<AttributePlanes>> planesOut;
    private final RecentWrites recent;
    private final int testCycles;

    private final Pool<Parcel<AttributePlanes>> sparePlanes;

    /** The current shape's planes, which go on only with its first quad that survives. */
    private @Nullable Parcel<AttributePlanes> planes;

    EarlyZStage(
            Ends<Quad, Quad> ends,
            FifoReader<Parcel<AttributePlanes>> planesIn,
            FifoWriter<Parcel<AttributePlanes>> planesOut,
            TestBuffers buffers) {
        super(ends, BackEndSettings.EARLY_Z_LATENCY, ends.chip().packets().quads);
        this.planesIn = planesIn;
        this.planesOut = planesOut;
        sparePlanes = ends.chip().packets().planes;
        depth = new DepthAccess(ends.chip(), buffers);
        testCycles = new Lanes(ends.part(), BackEndSettings.EARLY_Z_LANES).cycles(1);
        Config config = ends.chip().config();
        recent = new RecentWrites(
                ends.part(),
                config.get(BackEndSettings.EARLY_Z) ? config.get(BackEndSettings.EARLY_Z_LATENCY) : 0,
                TestBuffers.sampleBits(config));
        ends.part().holds(Storage.Kind.REGISTERS, 1, planesIn.meter().format().widthBits());
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (head.first) {
            if (planes != null) sparePlanes.give(planes);
            planes = planesIn.pop();
            head.first = false;
        }
        if (head.work.mask == 0) return drop(1);

        boolean tests = head.awaitsTest() && !head.work.state.output.lateDepth;
        if (tests && (!depth.isNext(head) || recent.holdUp(head.work))) return Activity.HAZARD;
        if (tests && !depth.hasArrived(head)) return Activity.MEMORY;
        if (planes != null && !planesOut.awaitRoom()) return Activity.BLOCKED;
        if (tests) recent.add(head.work, depth.test(head, Count.FRAGMENTS_REJECTED_EARLY), testCycles);
        if (head.work.mask == 0) return drop(testCycles);

        if (planes != null) {
            planesOut.push(planes);
            planes = null;
            head.first = true;
        }
        return unit.issue(input.pop(), tests ? testCycles : 1);
    }
}
