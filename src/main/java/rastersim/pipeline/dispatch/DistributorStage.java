package rastersim.pipeline.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.GeometrySettings;
import rastersim.config.Settings;
import rastersim.datapath.Box;
import rastersim.datapath.Shape;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.memory.store.Cache;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.TileOwners;

/** Sends each shape to the back ends whose tiles its box touches, to all at once. A full FIFO holds up the rest. */
public final class DistributorStage extends Stage {
    private final FifoReader<Packet<Shape>> input;
    private final List<FifoWriter<Packet<Shape>>> outputs;
    private final @Nullable Cache binRecords;
    private final Pool<Packet<Shape>> packets;
    private final TileGrid tiles;
    private final TileOwners owners;
    private final Timer entry;
    private final int interval;
    private int lastChosen = -1;

    /** The records are those of the binner, if the shapes come straight from it. */
    public DistributorStage(
            Part part,
            FifoReader<Packet<Shape>> input,
            List<FifoWriter<Packet<Shape>>> outputs,
            @Nullable Cache binRecords) {
        super(part.name());
        this.input = input;
        this.outputs = outputs;
        this.binRecords = binRecords;
        packets = part.chip().packets().shapes;
        tiles = part.chip().tiles();
        owners = part.chip().owners();
        entry = new Timer(part.chip().clock());
        interval = part.interval(GeometrySettings.DISTRIBUTOR_INTERVAL);
        part.capacity(Settings.BACK_ENDS);
        if (owners.isDynamic()) part.holds(Storage.Kind.TABLE, tiles.count(), Bits.length(outputs.size()));
    }

    @Override
    protected Activity tick() {
        if (entry.isRunning()) return Activity.BUSY;
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        Cache records = head.isCommand() ? null : binRecords;
        if (records != null && !records.hasArrived(head.claim)) return Activity.MEMORY;
        if (!head.isCommand() && owners.isDynamic() && !findOwner(head.work.box)) return Activity.BLOCKED;
        int targets =
                head.isCommand() ? (1 << outputs.size()) - 1 : head.work.box.isEmpty() ? 0 : owners.of(head.work.box);
        for (int left = targets; left != 0; left &= left - 1) {
            if (!output(left).awaitRoom()) return Activity.BLOCKED;
        }
        if (records != null) records.release(head.claim);
        input.pop();
        for (int left = targets; left != 0; left &= left - 1) {
            output(left).push(Integer.bitCount(left) == 1 ? head : copyOf(head));
        }
        if (targets == 0) head.recycle();
        entry.start(head.isCommand() ? 1 : interval);
        return Activity.BUSY;
    }

    /** A tile's first shape goes to the back end with the least waiting, and those that tie take turns. */
    private boolean findOwner(Box box) {
        int tile = tiles.tileAt(box.left, box.top);
        if (owners.of(tile) != TileOwners.NONE) return true;
        int best = TileOwners.NONE;
        for (int step = 1; step <= outputs.size(); step++) {
            int backEnd = (lastChosen + step) % outputs.size();
            if (outputs.get(backEnd).awaitRoom() && (best == TileOwners.NONE || waiting(backEnd) < waiting(best))) {
                best = backEnd;
            }
        }
        if (best == TileOwners.NONE) return false;
        owners.give(tile, best);
        lastChosen = best;
        return true;
    }

    private int waiting(int backEnd) {
        return outputs.get(backEnd).meter().occupancy();
    }

    /** Of the lowest back end in a set. */
    private FifoWriter<Packet<Shape>> output(int backEnds) {
        return outputs.get(Integer.numberOfTrailingZeros(backEnds));
    }

    private Packet<Shape> copyOf(Packet<Shape> packet) {
        Packet<Shape> copy = packets.take();
        if (packet.isCommand()) return copy.carry(packet);
        copy.asWork().set(packet.work);
        copy.lastPass = packet.lastPass;
        return copy;
    }

    @Override
    protected long itemsIn() {
        return input.meter().pops();
    }

    @Override
    protected long itemsOut() {
        return outputs.stream().mapToLong(output -> output.meter().pushes()).sum();
    }
}
