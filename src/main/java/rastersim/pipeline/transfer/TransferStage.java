package rastersim.pipeline.transfer;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.ProgressRegister;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.config.TransferSettings;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.pipeline.part.Part;

/** Does one transfer at a time: a clear of on-chip RAM some samples a cycle, or bursts to or from memory. */
public final class TransferStage extends Stage {
    private final FifoReader<Transfer> input;
    private final ProgressRegister finished;
    private final ClientPort port;
    private final Timer working;
    private final int clearPixels;
    private final int clearCycles;
    private final int copyCycles;
    private final int burstBytes;
    private final int loadCycles;
    private final int pageBytes;
    private final int pageCycles;

    private @Nullable Transfer transfer;

    /** Of the transfer in hand: samples on chip, or else bytes. */
    private long done;

    private long transfersDone;

    public TransferStage(Part part, FifoReader<Transfer> input, ProgressRegister finished) {
        super(part.name());
        this.input = input;
        this.finished = finished;
        port = part.connect(TransferSettings.MEMORY_FIFO, Placement.of(Region.COLOR, address -> address));
        working = new Timer(part.chip().clock());
        clearPixels = part.lanes(TransferSettings.CLEAR_PIXELS);
        clearCycles = part.interval(TransferSettings.CLEAR_CYCLES);
        copyCycles = part.interval(TransferSettings.COPY_CYCLES);
        burstBytes = part.capacity(TransferSettings.BURST_BYTES);
        loadCycles = part.interval(TransferSettings.LOAD_CYCLES);
        pageBytes = part.capacity(TransferSettings.PAGE_BYTES);
        pageCycles = part.interval(TransferSettings.PAGE_CYCLES);
        part.holds(Storage.Kind.REGISTERS, 1, Transfer.FORMAT.widthBits());
    }

    @Override
    protected Activity tick() {
        if (working.isRunning()) return Activity.BUSY;
        Transfer current = transfer;
        if (current == null) return input.awaitItem() ? start(input.pop()) : Activity.STARVED;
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
            case CLEAR_CHIP, CLEAR_MEMORY -> clearCycles;
            case STORE, LOAD -> copyCycles;
            case LOAD_TEXTURE -> loadCycles;
        };
        return work(1 + fixed - TransferSettings.LEAST_START_CYCLES);
    }

    private Activity request(Transfer current) {
        long address = Region.after(current.address(), done);
        Transfer.Kind kind = current.kind();
        int bytes = kind == Transfer.Kind.LOAD_TEXTURE ? pageBytes : (int) Math.min(burstBytes, current.bytes() - done);
        done += bytes;
        if (kind == Transfer.Kind.LOAD || kind == Transfer.Kind.LOAD_TEXTURE) port.read(address, bytes);
        else port.write(address, bytes);
        return work(
                switch (kind) {
                    case LOAD_TEXTURE -> pageCycles;
                    case CLEAR_MEMORY -> Bits.divideUp(Byte.SIZE * bytes, current.sampleBits() * clearPixels);
                    default -> 1;
                });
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
