package rastersim.pipeline.geometry;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoWriter;
import rastersim.clock.PipelinedUnit;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.clock.path.Tally;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.Geometry;
import rastersim.command.TextureWrite;
import rastersim.config.Choices.Culling;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawDecoder;
import rastersim.memory.Address;
import rastersim.memory.store.Cache;
import rastersim.memory.store.LineList;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.CommandReader;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;

/** Reads the driver's commands, breaks draws into primitives, and requests their indices. */
public final class CommandStage extends Stage implements CommandReader {
    private final CommandStream commands;
    private final DrawDecoder decoder;
    private final Counters counters;
    private final PipelinedUnit<Packet<IndexedPrimitive>> unit;
    private final Pool<Packet<IndexedPrimitive>> packets;
    private final Cache indices;
    private final @Nullable FrustumCuller culler;
    private final int interval;
    private final Cost decoding;
    private final int cullCycles;
    private final Tally culling;
    private final LineList lines = new LineList();

    /** The packet that the next primitive goes into. */
    private Packet<IndexedPrimitive> next;

    /** The draw in hand and its next primitive. */
    private final IndexedPrimitive cursor = new IndexedPrimitive();

    private long endPrimitive;
    private int elements;
    private long commandsRead;
    private boolean frameSent;

    public CommandStage(Part part, CommandStream commands, FifoWriter<Packet<IndexedPrimitive>> output) {
        super(part.name());
        this.commands = commands;
        Chip chip = part.chip();
        packets = chip.packets().indexed;
        next = packets.take();
        decoder = new DrawDecoder(chip.config(), chip.precision(), chip.target());
        counters = chip.counters();
        unit = part.unit(output, GeometrySettings.COMMAND_LATENCY);

        interval = part.interval(GeometrySettings.COMMAND_INTERVAL);
        decoding = new Cost(part, GeometrySettings.COMMAND_DRAW_CYCLES);
        culling = part.tally(GeometrySettings.CULL_CYCLES);
        indices = GeometryCaches.ofIndices(part);
        culler = chip.get(GeometrySettings.CULLING) == Culling.OFF ? null : new FrustumCuller(part, indices.port());
        cullCycles = culler == null ? 0 : part.interval(GeometrySettings.CULL_CYCLES);
    }

    public Cache indices() {
        return indices;
    }

    @Override
    public void startFrame() {
        frameSent = false;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (cursor.primitive == endPrimitive) return frameSent ? Activity.STARVED : readCommand();
        int index = (int) (cursor.primitive - cursor.state.firstPrimitive);
        return culler != null && !culler.hasPassed(index) ? cull(culler, index) : send(index);
    }

    private Activity readCommand() {
        Command command = commands.next();
        commandsRead++;
        if (!(command instanceof Draw draw)) {
            frameSent = command instanceof EndFrame;
            if (command instanceof TextureWrite write) decoder.check(write);
            if (command instanceof Clear clear) counters.clearIssued(clear, cursor.primitive);
            return unit.issue(packets.take().carry(command), 1);
        }
        cursor.state = decoder.decode(draw);
        elements = draw.geometry().elementCount();
        endPrimitive += draw.geometry().primitiveCount();
        if (culler != null && cursor.primitive < endPrimitive) culler.start(cursor.state);
        counters.add(Count.DRAWS, 1, cursor);
        return unit.occupy(decoding.pay(1));
    }

    private Activity cull(FrustumCuller boxes, int index) {
        if (!boxes.fetchNextBox()) return Activity.MEMORY;
        int skipped = boxes.testNextBox(index);
        counters.add(Count.PRIMITIVES_IN, skipped, cursor);
        counters.add(Count.PRIMITIVES_FRUSTUM_CULLED, skipped, cursor);
        cursor.primitive += skipped;
        culling.add(cullCycles);
        return unit.occupy(cullCycles);
    }

    private Activity send(int index) {
        Packet<IndexedPrimitive> packet = next;
        if (lines.isEmpty()) listCorners(index, packet.asWork());
        if (!indices.claim(lines, packet.claim)) return indices.stall();
        counters.add(Count.PRIMITIVES_IN, 1, packet.work);
        cursor.primitive++;
        next = packets.take();
        return unit.issue(packet, interval);
    }

    private void listCorners(int index, IndexedPrimitive corners) {
        Geometry geometry = cursor.state.geometry();
        int[] buffer = geometry.indices();
        corners.comeFrom(cursor);
        corners.count = geometry.topology().corners();
        for (int corner = 0; corner < corners.count; corner++) {
            int element = geometry.topology().element(index, corner, elements);
            corners.index[corner] = buffer == null ? element : buffer[element];
            if (buffer != null) {
                lines.add(Address.of(
                        geometry.id(), ((long) element * cursor.state.indexBytes) >> GeometryCaches.LINE_BITS));
            }
        }
    }

    @Override
    public long oldestHeld() {
        return cursor.primitive;
    }

    @Override
    protected long itemsIn() {
        return commandsRead;
    }

    @Override
    protected long itemsOut() {
        return unit.results();
    }
}
