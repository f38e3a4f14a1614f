package rastersim.pipeline.display;

import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.FifoWriter;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.config.ScanOutSettings;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/** Requests the front buffer burst by burst, as far ahead of the display as the FIFO between them allows. */
public final class ScanOutStage extends Stage {
    final ClientPort port;
    final Pool<PixelBurst> bursts = new Pool<>(home -> new PixelBurst());

    private final Clock clock;
    private final BeamTiming beam;
    private final FifoWriter<PixelBurst> output;
    private long next;

    public ScanOutStage(Part part, FifoWriter<PixelBurst> output) {
        super(part.name());
        this.output = output;
        Chip chip = part.chip();
        clock = chip.clock();
        beam = new BeamTiming(chip.config());
        port = part.connect(ScanOutSettings.MEMORY_FIFO, Placement.of(Region.FRONT, address -> address));
        part.holds(
                Storage.Kind.IN_FLIGHT,
                (long) chip.get(ScanOutSettings.DISPLAY_FIFO)
                        * part.capacity(ScanOutSettings.BURST_BYTES)
                        / Integer.BYTES,
                Integer.SIZE);
    }

    @Override
    protected Activity tick() {
        if (!output.awaitRoom()) return Activity.BLOCKED;
        if (!port.awaitRoom()) return Activity.MEMORY;
        // What the beam has passed is of no more use.
        while (beam.dueCycle(next) <= clock.now()) next++;
        port.read(beam.address(next), beam.bytes(next));
        PixelBurst burst = bursts.take();
        burst.number = next++;
        burst.requests = port.requests();
        output.push(burst);
        clock.wakeIn(1);
        return Activity.BUSY;
    }

    @Override
    protected long itemsIn() {
        return itemsOut();
    }

    @Override
    protected long itemsOut() {
        return output.meter().pushes();
    }
}
