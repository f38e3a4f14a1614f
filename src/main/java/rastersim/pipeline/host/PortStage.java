package rastersim.pipeline.host;

import java.util.function.ToIntFunction;
import rastersim.clock.Activity;
import rastersim.clock.Pool;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Work;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Gathers each of the host's primitives from the words of the command port. */
public final class PortStage<T extends Work> extends PipelineStage<T, T> {
    private final CommandPort port;
    private final ToIntFunction<DrawState> primitiveBits;

    public PortStage(Ends<T, T> ends, Pool<Packet<T>> packets, ToIntFunction<DrawState> primitiveBits) {
        super(ends, GeometrySettings.COMMAND_LATENCY, packets);
        this.primitiveBits = primitiveBits;
        port = new CommandPort(ends.part());
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        if (input.peek().isCommand()) return passCommand(1);
        int words = port.words(primitiveBits.applyAsInt(input.peek().work.state));
        return unit.issue(input.pop(), words);
    }
}
