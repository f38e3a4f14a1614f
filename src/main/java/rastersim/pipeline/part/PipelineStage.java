package rastersim.pipeline.part;

import rastersim.clock.Activity;
import rastersim.clock.FifoReader;
import rastersim.clock.PipelinedUnit;
import rastersim.clock.Pool;
import rastersim.clock.Stage;
import rastersim.config.Setting;
import rastersim.datapath.Work;
import rastersim.pipeline.count.Counters;

/** A stage between two FIFOs, with a pipelined unit that does its work. */
public abstract class PipelineStage<I extends Work, O extends Work> extends Stage implements HoldsWork {
    protected final FifoReader<Packet<I>> input;
    protected final PipelinedUnit<Packet<O>> unit;
    protected final Pool<Packet<O>> packets;
    protected final Counters counters;

    protected PipelineStage(Ends<I, O> ends, Setting<Integer> latency, Pool<Packet<O>> packets) {
        super(ends.part().name());
        this.packets = packets;
        input = ends.input();
        unit = ends.part().unit(ends.output(), latency);
        counters = ends.part().chip().counters();
    }

    /** Sends the command at the head of the input on, in its turn. */
    protected final Activity passCommand(int cycles) {
        Packet<O> command = packets.take().carry(input.peek());
        input.pop().recycle();
        return unit.issue(command, cycles);
    }

    /** Takes the item at the head of the input, and sends nothing on. */
    protected final Activity drop(int cycles) {
        input.pop().recycle();
        return unit.occupy(cycles);
    }

    @Override
    protected long itemsIn() {
        return input.meter().pops();
    }

    @Override
    protected long itemsOut() {
        return unit.results();
    }
}
