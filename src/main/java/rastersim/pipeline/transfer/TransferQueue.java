package rastersim.pipeline.transfer;

import java.util.ArrayDeque;
import java.util.Queue;
import rastersim.clock.FifoWriter;
import rastersim.clock.Parcel;
import rastersim.clock.ProgressRegister;
import rastersim.command.Command;
import rastersim.datapath.DrawState;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.FrameEnd;

/** The dispatch stage's side of the transfer stage. It has one transfer under way at a time. */
public final class TransferQueue {
    private final ProgressRegister finished;
    private final FifoWriter<Parcel<Transfer>> orders;
    private final FrameEnd frameEnd;
    private final Queue<Transfer> planned = new ArrayDeque<>();
    private final TransferPlanner planner;
    private long started;
    private boolean endsFrame;

    /** The register counts the transfers that have finished. */
    public TransferQueue(Chip chip, FifoWriter<Parcel<Transfer>> orders, ProgressRegister finished) {
        this.orders = orders;
        this.finished = finished;
        frameEnd = chip.frameEnd().join();
        planner = new TransferPlanner(chip, planned::add);
    }

    public void plan(Command command) {
        planner.plan(command);
    }

    public void plan(DrawState state) {
        planner.plan(state);
    }

    public boolean hasPlanned() {
        return !planned.isEmpty();
    }

    /** The last one has finished, so the FIFO has room. */
    public void startNext() {
        orders.push(new Parcel<>(planned.remove()));
        started++;
    }

    /** The frame may end once the transfer under way has finished. */
    public void endFrame() {
        endsFrame = true;
    }

    public boolean isFinished() {
        if (!finished.hasReached(started)) return false;
        if (endsFrame) frameEnd.arrive();
        endsFrame = false;
        return true;
    }
}
