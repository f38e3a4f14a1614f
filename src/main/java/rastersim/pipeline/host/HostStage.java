package rastersim.pipeline.host;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.TextureWrite;
import rastersim.datapath.DrawDecoder;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.CommandReader;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;

/**
 * The CPU that feeds a design with no geometry stages. It takes only the time that it is set to, and has no storage.
 */
public final class HostStage<T extends Work> extends Stage implements CommandReader {
    private final CommandStream commands;
    private final DrawDecoder decoder;
    private final Counters counters;
    private final HostGeometry geometry;
    private final BiPredicate<HostGeometry, T> producer;
    private final Pool<Packet<T>> packets;
    private final FifoWriter<Packet<T>> output;
    private final Timer working;

    private @Nullable Packet<T> ready;
    private long commandsRead;
    private boolean frameSent;

    private HostStage(
            Part part,
            CommandStream commands,
            FifoWriter<Packet<T>> output,
            Pool<Packet<T>> packets,
            BiPredicate<HostGeometry, T> producer) {
        super(part.name());
        this.commands = commands;
        this.output = output;
        this.packets = packets;
        this.producer = producer;
        Chip chip = part.chip();
        decoder = new DrawDecoder(chip.config(), chip.precision(), chip.target());
        counters = chip.counters();
        geometry = new HostGeometry(part);
        working = new Timer(chip.clock());
    }

    public static HostStage<Primitive> ofPrimitives(
            Part part, CommandStream commands, FifoWriter<Packet<Primitive>> output) {
        return new HostStage<>(part, commands, output, part.chip().packets().primitives, HostGeometry::nextPrimitive);
    }

    public static HostStage<Shape> ofShapes(Part part, CommandStream commands, FifoWriter<Packet<Shape>> output) {
        return new HostStage<>(part, commands, output, part.chip().packets().shapes, HostGeometry::nextShape);
    }

    @Override
    public void startFrame() {
        frameSent = false;
    }

    @Override
    protected Activity tick() {
        if (working.isRunning()) return Activity.BUSY;
        Packet<T> packet = ready;
        if (packet == null) {
            if (frameSent) return Activity.STARVED;
            packet = prepare();
            ready = packet;
            // The last of its cycles is the one in which it sends.
            long cycles = geometry.takeCycles();
            if (cycles > 1) return work(cycles - 1);
        }
        if (!output.awaitRoom()) return Activity.BLOCKED;
        output.push(packet);
        ready = null;
        return work(1);
    }

    private Packet<T> prepare() {
        Packet<T> packet = packets.take();
        while (!producer.test(geometry, packet.asWork())) {
            Command command = commands.next();
            commandsRead++;
            if (!(command instanceof Draw draw)) {
                frameSent = command instanceof EndFrame;
                if (command instanceof TextureWrite write) decoder.check(write);
                if (command instanceof Clear clear) counters.clearIssued(clear, geometry.oldestPrimitive());
                return packet.carry(command);
            }
            geometry.start(decoder.decode(draw));
        }
        return packet;
    }

    private Activity work(long cycles) {
        working.start(cycles);
        return Activity.BUSY;
    }

    @Override
    public long oldestHeld() {
        return geometry.oldestPrimitive();
    }

    @Override
    protected long itemsIn() {
        return commandsRead;
    }

    @Override
    protected long itemsOut() {
        return output.meter().pushes();
    }
}
