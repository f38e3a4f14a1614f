package rastersim.pipeline.part;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.config.Setting;
import rastersim.pipeline.netlist.Link;

/** A FIFO while the design is being wired. {@link Part#reads} and {@link Part#writes} give out its ends. */
public final class Wire<T extends Queued> {
    final Fifo<T> fifo;
    private final Setting<Integer> depth;
    private final int backEnd;

    @Nullable
    Part writer;

    @Nullable
    Part reader;

    Wire(Fifo<T> fifo, Setting<Integer> depth, int backEnd) {
        this.fifo = fifo;
        this.depth = depth;
        this.backEnd = backEnd;
    }

    Link describe() {
        if (writer == null || reader == null) {
            throw new IllegalStateException("FIFO " + fifo.name() + " has a loose end");
        }
        return new Link(
                fifo.name(),
                backEnd,
                writer.name(),
                reader.name(),
                depth,
                fifo.depth(),
                fifo.format().widthBits());
    }
}
