package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.memory.TileCache;

/** Tests and writes depth before shading. A quad whose test has to be late passes untouched. */
final class EarlyZStage extends PipelineStage<Quad, Quad> {
    private final DepthAccess depth;
    private final FifoReader<AttributePlanes> planesIn;
    private final FifoWriter<AttributePlanes> planesOut;
    private final int testCycles;

    /** The current shape's planes go on only with its first quad that survives. */
    private AttributePlanes planes = new AttributePlanes();

    private boolean planesHeld;

    EarlyZStage(
            Chip chip,
            Fifo<Packet<Quad>> input,
            Fifo<Packet<Quad>> output,
            Fifo<AttributePlanes> planesIn,
            Fifo<AttributePlanes> planesOut,
            TileCache cache) {
        super(StageName.EARLY_Z, chip, BackEndSettings.EARLY_Z_LATENCY, input, output);
        this.planesIn = planesIn.reader();
        this.planesOut = planesOut.writer();
        depth = new DepthAccess(chip, cache);
        testCycles = new Lanes(chip.get(BackEndSettings.EARLY_Z_LANES)).cycles(1);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Quad> head = input.peek();
        if (head.isCommand()) return passCommand(1);
        if (head.first) {
            planes = planesIn.take(planes);
            planesHeld = true;
            head.first = false;
        }
        if (head.work.mask == 0) return drop(1);

        boolean tests = head.holdsDepth && !head.work.state.output.lateDepth;
        if (tests && !depth.isNext(head)) return Activity.HAZARD;
        if (tests && !depth.hasArrived(head)) return Activity.MEMORY;
        if (planesHeld && planesOut.isFull()) return Activity.BLOCKED;
        if (tests) depth.test(head, Count.FRAGMENTS_REJECTED_EARLY);
        if (head.work.mask == 0) return drop(testCycles);

        if (planesHeld) {
            planes = planesOut.exchange(planes);
            planesOut.push();
            planesHeld = false;
            head.first = true;
        }
        unit.adopt(input);
        return unit.issue(tests ? testCycles : 1);
    }
}
