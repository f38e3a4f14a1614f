package rastersim.pipeline.dispatch;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.path.Cause;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.command.Marker;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Shape;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.pipeline.host.CommandPort;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Markers;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;
import rastersim.pipeline.transfer.TransferPlanner;
import rastersim.pipeline.transfer.TransferQueue;

/**
 * Lets a shape into the back ends once all is ready for it: its textures are on chip, its state is written, and a set
 * of parameter registers is free. It learns what the back ends have finished from markers that it sends after the
 * shapes.
 */
public final class DispatchStage extends PipelineStage<Shape, Shape> {
    private static final Marker MARKER = new Marker();

    private final Chip chip;
    private final ToIntFunction<DrawState> loadCycles;
    private final @Nullable Cache binRecords;
    private final @Nullable TransferQueue transfers;
    private final StateRegisters registers = new StateRegisters();
    private final boolean marksEachShape;
    private final int parameterSets;
    private final Cost registerWrite;
    private final boolean stateDrains;
    private final boolean writesState;
    private final Cause noFreeSet;

    private @Nullable DrawState loadedState;
    private int registerWrites;
    private boolean commandPlanned;
    private long markersSent;

    /** Whether a shape has gone since the last marker. */
    private boolean unmarked;

    /**
     * The records are those of the binner, if the shapes come from it. With a port, they come straight from the host.
     */
    public DispatchStage(
            Ends<Shape, Shape> ends,
            @Nullable CommandPort port,
            @Nullable Cache binRecords,
            @Nullable TransferQueue transfers) {
        super(
                ends,
                port == null ? FrontEndSettings.DISPATCH_LATENCY : GeometrySettings.COMMAND_LATENCY,
                ends.chip().packets().shapes);
        this.binRecords = binRecords;
        this.transfers = transfers;
        Part part = ends.part();
        chip = ends.chip();
        ShapeLayout layout = new ShapeLayout(chip.config());
        loadCycles = state -> port == null ? 1 : port.words(layout.sentBits(state));
        marksEachShape = Markers.followEachPrimitive(chip.config());
        registerWrite = new Cost(part, FrontEndSettings.STATE_CYCLES);
        noFreeSet = part.room(FrontEndSettings.PARAMETER_SETS);
        stateDrains = chip.get(FrontEndSettings.STATE_DRAIN);
        writesState = stateDrains || chip.get(FrontEndSettings.STATE_CYCLES) > 0;
        parameterSets = chip.get(FrontEndSettings.PARAMETER_SETS);
        if (parameterSets > 0) {
            part.capacity(FrontEndSettings.PARAMETER_SETS);
            part.latency(FrontEndSettings.RELEASE_CYCLES);
        }
        part.latency(FrontEndSettings.DRAIN_CYCLES);
        part.holds(Storage.Kind.REGISTERS, parameterSets, input.meter().format().widthBits());
    }

    public static boolean isNeeded(Config config) {
        return Markers.followEachPrimitive(config)
                || config.get(FrontEndSettings.STATE_CYCLES) > 0
                || config.get(FrontEndSettings.STATE_DRAIN)
                || TransferPlanner.isNeeded(config);
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (unmarked && marksEachShape) return sendMarker();
        if (transfers != null && !transfers.isFinished()) return Activity.HAZARD;
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        return head.isCommand() ? command(head.command()) : shape(head);
    }

    /** A command goes down the pipeline as its last transfer starts. */
    private Activity command(Command command) {
        if (transfers != null && !commandPlanned) transfers.plan(command);
        commandPlanned = true;
        if (command instanceof TextureWrite) loadedState = null;
        if (transfers != null && transfers.hasPlanned()) {
            if (!isDrained()) return drain();
            transfers.startNext();
            if (transfers.hasPlanned()) return unit.occupy(1);
        }
        if (transfers != null && command instanceof EndFrame) transfers.endFrame();
        commandPlanned = false;
        return passCommand(1);
    }

    private Activity shape(Packet<Shape> head) {
        Shape shape = head.work;
        if (binRecords != null && !binRecords.hasArrived(head.claim)) return Activity.MEMORY;
        if (chip.strips().count() > 1) {
            shape.cutTo(chip.strips().area());
            if (shape.box.isEmpty()) {
                release(head);
                return drop(1);
            }
        }
        if (shape.state != loadedState) change(shape.state);
        if (transfers != null && transfers.hasPlanned()) {
            if (!isDrained()) return drain();
            transfers.startNext();
            return unit.occupy(1);
        }
        if (registerWrites > 0) {
            if (stateDrains && !isDrained()) return drain();
            int cycles = registerWrite.pay(registerWrites);
            registerWrites = 0;
            if (cycles > 0) return unit.occupy(cycles);
        }
        if (parameterSets > 0 && !hasFreeSet()) return Activity.HAZARD;
        release(head);
        unmarked = true;
        return unit.issue(input.pop(), loadCycles.applyAsInt(shape.state));
    }

    private void change(DrawState state) {
        loadedState = state;
        if (writesState) registerWrites = registers.write(state);
        if (transfers != null) transfers.plan(state);
    }

    private void release(Packet<Shape> packet) {
        if (binRecords != null) binRecords.release(packet.claim);
    }

    private boolean hasFreeSet() {
        for (Markers backEnd : chip.markers()) {
            if (backEnd.haveReleased(markersSent + 1 - parameterSets)) continue;
            chip.clock().strand().lack(chip.clock().now(), noFreeSet);
            return false;
        }
        return true;
    }

    private boolean isDrained() {
        if (unmarked) return false;
        for (Markers backEnd : chip.markers()) {
            if (!backEnd.haveRetired(markersSent)) return false;
        }
        return true;
    }

    private Activity drain() {
        return unmarked ? sendMarker() : Activity.HAZARD;
    }

    private Activity sendMarker() {
        unmarked = false;
        markersSent++;
        return unit.issue(packets.take().carry(MARKER), 1);
    }
}
