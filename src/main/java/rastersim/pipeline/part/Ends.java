package rastersim.pipeline.part;

import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.datapath.Work;

/** What a stage between two FIFOs is built from: its part of the design, and its own end of each FIFO. */
public record Ends<I extends Work, O extends Work>(
        Part part, FifoReader<Packet<I>> input, FifoWriter<Packet<O>> output) {
    public Chip chip() {
        return part.chip();
    }
}
