package rastersim.pipeline.transfer;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.Parcel;
import rastersim.clock.ProgressRegister;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.clock.path.Tally;
import rastersim.config.TransferSettings;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.Part;

/** Does one transfer at a time: a clear of on-chip RAM some samples a cycle, or bursts to or from memory. */
public final class TransferStage extends Stage {
    private final FifoReader<Parcel<Transfer>> input;
    private final ProgressRegister finished;
    private final ClientPort port;
    private final Timer working;
    private final int clearPixels;
    private final Tally clearing;
    private final Cost clearStart;
    private final Cost copyStart;
    private final int burstBytes;
    private final Cost loadStart;
    private final int pageBytes;
    private final Cost page;

    private @Nullable Transfer transfer;

    /** Of the transfer in hand: samples on chip, or else bytes. */
    private long done;

    private long transfersDone;

    public TransferStage(Part part, FifoReader<Parcel<Transfer>> input, ProgressRegister finished) {
        super(part.name());
        this.input = input;
        this.finished = finished;
        port = part.connect(TransferSettings.MEMORY_FIFO, Placement.of(Region.COLOR, address -> address));
        working = new Timer(part.chip().clock());
        clearPixels = part.lanes(TransferSettings.CLEAR_PIXELS);
        clearing = part.tally(TransferSettings.CLEAR_PIXELS);
        clearStart = new Cost(part, TransferSettings.CLEAR_CYCLES);
        copyStart = new Cost(part, TransferSettings.COPY_CYCLES);
        burstBytes = part.capacity(TransferSettings.BURST_BYTES);
        loadStart = new Cost(part, TransferSettings.LOAD_CYCLES);
        pageBytes = part.capacity(TransferSettings.PAGE_BYTES);
        page = new Cost(part, TransferSettings.PAGE_CYCLES);
        part.holds(Storage.Kind.REGISTERS, 1, Transfer.FORMAT.widthBits());
    }

    @Override
    protected Activity tick() {
        if (working.isRunning()) return Activity.BUSY;
        Transfer current = transfer;
        if (current == null) return input.awaitItem() ? start(input.pop().content) : Activity.STARVED;
        if (current.kind() == Transfer.Kind.CLEAR_CHIP) {
            if (done >= current.samples()) return finish();
            done += clearPixels;
            return work(1);
        }
        if (done < current.bytes()) return port.awaitRoom() ? request(current) : Activity.MEMORY;
        return port.isDrained() ? finish() : Activity.MEMORY;
    }

    private Activity start(Transfer next) {
        transfer = next;
        done = 0;
        int fixed = switch (next.kind()) {
            case CLEAR_CHIP, CLEAR_MEMORY -> clearStart.pay(1);
            case STORE, LOAD -> copyStart.pay(1);
            case LOAD_TEXTURE -> loadStart.pay(1);
        };
        if (next.kind() == Transfer.Kind.CLEAR_CHIP) clearing.add(next.samples() / clearPixels);
        return work(1 + fixed - TransferSettings.LEAST_START_CYCLES);
    }

    private Activity request(Transfer current) {
        long address = Region.after(current.address(), done);
        Transfer.Kind kind = current.kind();
        int bytes = kind == Transfer.Kind.LOAD_TEXTURE ? pageBytes : (int) Math.min(burstBytes, current.bytes() - done);
        done += bytes;
        if (kind == Transfer.Kind.LOAD || kind == Transfer.Kind.LOAD_TEXTURE) port.read(address, bytes);
        else port.write(address, bytes);
        if (kind != Transfer.Kind.CLEAR_MEMORY) return work(kind == Transfer.Kind.LOAD_TEXTURE ? page.pay(1) : 1);
        int cycles = Bits.divideUp(Byte.SIZE * bytes, current.sampleBits() * clearPixels);
        clearing.add(cycles);
        return work(cycles);
    }

    private Activity finish() {
        transfer = null;
        finished.advanceTo(++transfersDone);
        return work(1);
    }

    private Activity work(int cycles) {
        working.start(cycles);
        return Activity.BUSY;
    }

    @Override
    protected long itemsIn() {
        return input.meter().pops();
    }

    @Override
    protected long itemsOut() {
        return transfersDone;
    }
}
