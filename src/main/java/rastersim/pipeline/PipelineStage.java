package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.FifoReader;
import rastersim.clock.PipelinedUnit;
import rastersim.clock.Stage;
import rastersim.config.Setting;
import rastersim.datapath.Work;

/** A stage between two FIFOs, with a pipelined unit that does its work. */
abstract class PipelineStage<I extends Work, O extends Work> extends Stage implements HoldsWork {
    protected final FifoReader<Packet<I>> input;
    protected final PipelinedUnit<Packet<O>> unit;
    protected final Counters counters;

    PipelineStage(StageName name, Chip chip, Setting<Integer> latency, Fifo<Packet<I>> input, Fifo<Packet<O>> output) {
        super(name.label());
        this.input = input.reader();
        unit = new PipelinedUnit<>(chip.clock(), output, chip.get(latency));
        counters = chip.counters();
    }

    /** Sends the command at the head of the input on, in its turn. */
    protected final Activity passCommand(int cycles) {
        unit.slot().carry(input.pop().command);
        return unit.issue(cycles);
    }

    /** Takes the item at the head of the input, and sends nothing on. */
    protected final Activity drop(int cycles) {
        input.pop();
        return unit.occupy(cycles);
    }

    @Override
    protected final long itemsIn() {
        return input.pops();
    }

    @Override
    protected final long itemsOut() {
        return unit.results();
    }
}
