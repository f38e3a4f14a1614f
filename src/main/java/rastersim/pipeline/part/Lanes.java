package rastersim.pipeline.part;

import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** How long a quad takes on a unit that does some number of operations on single fragments in a cycle. */
public final class Lanes {
    private final int lanes;

    // Quads of one draw repeat the question, and the host divides slowly.
    private int lastOperations;
    private int lastCycles = 1;

    public Lanes(int lanes) {
        this.lanes = lanes;
    }

    /** At least one, for that many operations on each of the quad's samples. */
    public int cycles(int operations) {
        if (operations != lastOperations) {
            lastOperations = operations;
            lastCycles = Math.max(1, Bits.divideUp(Quad.SAMPLES * operations, lanes));
        }
        return lastCycles;
    }
}
